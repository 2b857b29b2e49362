# What everything.mod lacks.
set PAIRS := {(1, 2), (2, 3)};
var x{1..3} >= min{(i, j) in PAIRS} i;
minimize cost: sum{(i, j) in PAIRS} (x[i] + x[j]);
fix x[2] := 5;
# A comment that belongs to no statement.
end;
