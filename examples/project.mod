# Which tasks of a kitchen refit to hurry, so that it is done by a deadline at the least extra cost.

set TASKS;
set AFTER{TASKS} within TASKS, default {};      # what must be finished first

param days{TASKS} > 0;
param fastest{t in TASKS} > 0, <= days[t];
param day_price{TASKS} >= 0;                    # for each day saved
param deadline > 0;

# A parameter may refer to itself.
param earliest{t in TASKS} := if card(AFTER[t]) = 0 then 0 else max{u in AFTER[t]} (earliest[u] + days[u]);
printf "Unhurried, the refit takes %d days.\n", max{t in TASKS} (earliest[t] + days[t]);

var start{TASKS} >= 0;
var saved{t in TASKS} >= 0, <= days[t] - fastest[t];

minimize extra: sum{t in TASKS} day_price[t] * saved[t];
s.t. order{t in TASKS, u in AFTER[t]}: start[t] >= start[u] + days[u] - saved[u];
s.t. on_time{t in TASKS}: start[t] + days[t] - saved[t] <= deadline;

solve;

printf {t in TASKS: saved[t] > 0} "Hurry %s by %g.\n", t, saved[t];

data;

param deadline := 21;
param : TASKS : days fastest day_price :=
    strip        3     2      180
    plumbing     5     3      260
    wiring       4     2      220
    plaster      6     4      150
    floor        4     3      310
    cabinets     7     4      200
    worktop      3     2      420
    paint        4     2      120;

set AFTER[plumbing] := strip;
set AFTER[wiring] := strip;
set AFTER[plaster] := plumbing wiring;
set AFTER[floor] := plumbing;
set AFTER[cabinets] := plaster floor;
set AFTER[paint] := plaster;
set AFTER[worktop] := cabinets paint;
end;
