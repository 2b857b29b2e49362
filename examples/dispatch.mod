# An island's power for one day, with two objectives. The first counts, unless options say otherwise:
#   --set mathprog.weights=cost=1,carbon=80
#   --set mathprog.objective=carbon --set mathprog.ranges=cost=..150000

set PLANTS;
set PERIODS;

param hours{PERIODS} > 0;
param load{PERIODS} >= 0;                               # MW
param size{PLANTS} >= 0;
param available{PLANTS, PERIODS} >= 0, <= 1, default 1;
param fuel{PLANTS} >= 0;                                # euros a MWh
param exhaust{PLANTS} >= 0;                             # tonnes of CO2 a MWh
param reservoir >= 0;                                   # MWh

var power{p in PLANTS, t in PERIODS} >= 0, <= size[p] * available[p, t];

minimize cost: sum{p in PLANTS, t in PERIODS} fuel[p] * hours[t] * power[p, t];
minimize carbon: sum{p in PLANTS, t in PERIODS} exhaust[p] * hours[t] * power[p, t];

s.t. meet{t in PERIODS}: sum{p in PLANTS} power[p, t] = load[t];
s.t. water: sum{t in PERIODS} hours[t] * power['hydro', t] <= reservoir;

data;

param reservoir := 260;
param : PERIODS : hours load :=
    night 7 62  morning 5 104  afternoon 7 96  evening 5 128;
param : PLANTS : size fuel exhaust :=
    coal     70   58  0.95
    gas      60   92  0.38
    diesel   30  190  0.72
    hydro    35    4  0
    solar    45    0  0;
param available := [solar, *] night 0  morning 0.45  afternoon 0.7  evening 0.05;
end;
