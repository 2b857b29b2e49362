# The cheapest staffing of a ward, where a nurse works five days in a row, or three long days.

set DAYS := 0..6;
param day_name{d in DAYS} symbolic := substr('MonTueWedThuFriSatSun', 3 * d + 1, 3);

param needed{DAYS} integer, >= 0;
set CONTRACTS;
param days{CONTRACTS} integer, in 1..7;
param day_pay{CONTRACTS} > 0;
param weekend_extra >= 0;

set WORKED{c in CONTRACTS, first in DAYS} := setof{k in 0..days[c] - 1} (first + k) mod 7;
param pay{c in CONTRACTS, first in DAYS} :=
    day_pay[c] * (days[c] + weekend_extra * card(WORKED[c, first] inter {5, 6}));

var hire{CONTRACTS, DAYS} integer, >= 0, <= 20;

minimize wages: sum{c in CONTRACTS, first in DAYS} pay[c, first] * hire[c, first];
s.t. cover{d in DAYS}: sum{c in CONTRACTS, first in DAYS: d in WORKED[c, first]} hire[c, first] >= needed[d];
s.t. continuity: sum{d in DAYS} hire['part', d] <= sum{d in DAYS} hire['full', d] / 3;

solve;

printf {c in CONTRACTS, d in DAYS: hire[c, d] > 0.5} "%d %s-time from %s\n", hire[c, d], c, day_name[d];

data;

param needed := 0 14  1 13  2 15  3 13  4 16  5 9  6 7;
param : CONTRACTS : days day_pay :=
    full   5  210
    part   3  225;
param weekend_extra := 0.4;
end;
