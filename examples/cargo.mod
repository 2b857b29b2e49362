# Which crates go on a van that carries 16 hundredweight? The most valuable crate is not in the best load.
set CRATES;
param weight{CRATES} > 0;
param worth{CRATES} > 0;
param capacity > 0;

var load{CRATES} binary;

maximize value: sum{c in CRATES} worth[c] * load[c];
subject to payload: sum{c in CRATES} weight[c] * load[c] <= capacity;

data;
param capacity := 16;
param : CRATES : weight worth :=
  lathe 9 10
  tiles 8 8
  paint 8 7;
end;
