# The cargo that earns a coaster most for each day. Loading takes time, so a full ship need not be best.
# The objective is a ratio of linear functions, which Ravine recognises and solves exactly.

set CARGOES;

param offered{CARGOES} >= 0;        # tonnes
param freight{CARGOES};             # euros a tonne
param stowage{CARGOES} > 0;         # cubic metres a tonne
param handling{CARGOES} > 0;        # tonnes a day, in and out

param deadweight := 4200;
param hold := 5600;
param sea_days := 6;
param voyage_cost := 38000;

var carry{c in CARGOES} >= 0, <= offered[c];
var profit = sum{c in CARGOES} freight[c] * carry[c] - voyage_cost;
var days = sea_days + sum{c in CARGOES} carry[c] / handling[c];

maximize daily_profit: profit / days;
s.t. weight: sum{c in CARGOES} carry[c] <= deadweight;
s.t. space: sum{c in CARGOES} stowage[c] * carry[c] <= hold;

solve;

printf "%.0f euros in %.1f days\n", profit, days;

data;

param : CARGOES : offered freight stowage handling :=
    grain     2000   31  1.35  1600
    timber    1500   44  2.4    450
    steel     1200   36  0.4    900
    paper      900   52  1.7    120;
end;
