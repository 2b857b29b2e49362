# Pallets of bottled water go from springs to shops, directly or through depots, on the roads that have a contract.

set PLACES;
set ROADS within PLACES cross PLACES;

param supply{PLACES} >= 0, default 0;       # pallets a week
param demand{PLACES} >= 0, default 0;
param rate{ROADS} >= 0;                     # pounds a pallet
param room{ROADS} > 0, default 1000;

check sum{p in PLACES} supply[p] >= sum{p in PLACES} demand[p];

var ship{(i, j) in ROADS} >= 0, <= room[i, j];

minimize freight: sum{(i, j) in ROADS} rate[i, j] * ship[i, j];
s.t. balance{p in PLACES}:
    demand[p] - supply[p] <= sum{(i, p) in ROADS} ship[i, p] - sum{(p, j) in ROADS} ship[p, j] <= demand[p];

data;

param : PLACES : supply demand :=
    Buxton        420     .
    Brecon        380     .
    Rugby           .     .
    Swindon         .     .
    Leeds           .   160
    Norwich         .   110
    London          .   340
    Exeter          .    90;

param : ROADS : rate room :=
    Buxton  Leeds     14    .
    Buxton  Rugby      9  200
    Buxton  Norwich   31    .
    Brecon  Swindon   10  300
    Brecon  Exeter    24    .
    Brecon  Rugby     15    .
    Rugby   Norwich   16    .
    Rugby   London    12  180
    Rugby   Leeds     15    .
    Swindon London    11    .
    Swindon Exeter    13   60;
end;
