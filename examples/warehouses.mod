# Which warehouses to rent, and which towns each of them serves. Distances come from coordinates.

set SITES;
set TOWNS;

param rent{SITES} >= 0;                 # thousands a year
param room{SITES} > 0;                  # lorry loads a year
param loads{TOWNS} >= 0;
param east{SITES union TOWNS};          # km
param north{SITES union TOWNS};
param km_rate := 0.0028;                # thousands for a km, there and back
param reach := 190;

param distance{s in SITES, t in TOWNS} := 1.25 * sqrt((east[s] - east[t])^2 + (north[s] - north[t])^2);
set LINKS := {s in SITES, t in TOWNS: distance[s, t] <= reach};
check {t in TOWNS}: exists{s in SITES} (s, t) in LINKS;

var open{SITES} binary;
var share{LINKS} >= 0;

minimize cost:
    sum{s in SITES} rent[s] * open[s] + sum{(s, t) in LINKS} km_rate * distance[s, t] * loads[t] * share[s, t];
s.t. serve{t in TOWNS}: sum{(s, t) in LINKS} share[s, t] = 1;
s.t. fit{s in SITES}: sum{(s, t) in LINKS} loads[t] * share[s, t] <= room[s] * open[s];
s.t. only_if_open{(s, t) in LINKS}: share[s, t] <= open[s];

data;

param : SITES : rent room :=
    Lodz      310  2600
    Poznan    340  2200
    Radom     240  1500
    Torun     220  1400
    Opole     260  1800;

param : TOWNS : loads :=
    Warsaw 1500  Wroclaw 700  Bydgoszcz 420  Kielce 260  Katowice 810  Kalisz 190  Plock 170;

param :       east north :=
    Lodz         0     0
    Poznan    -172    72
    Radom      117   -40
    Torun      -58   139
    Opole     -107  -121
    Warsaw     106    52
    Wroclaw   -168   -72
    Bydgoszcz  -98   151
    Kielce      82   -99
    Katowice   -31  -167
    Kalisz     -94     0
    Plock       17    87;
end;
