# A bicycle works builds stock ahead of the summer. The data are in bicycles.dat.
# With bicycles-strike.dat the orders cannot be met, and Ravine shows why.

set MODELS;
param months integer, > 0;
set MONTHS := 1..months;

param orders{MODELS, MONTHS} >= 0;
param hours{MODELS} > 0;            # to build one
param opening{MODELS} >= 0;         # in stock at the start
param shift{MONTHS} >= 0;           # regular hours
param overtime_share >= 0;
param overtime_rate >= 0;           # euros an hour
param holding{MODELS} >= 0;         # euros a bicycle and month
param shelves >= 0;

var build{MODELS, MONTHS} >= 0;
var stock{MODELS, MONTHS} >= 0;
var overtime{t in MONTHS} >= 0, <= overtime_share * shift[t];

minimize cost: sum{t in MONTHS} (overtime_rate * overtime[t] + sum{m in MODELS} holding[m] * stock[m, t]);

s.t. deliver{m in MODELS, t in MONTHS}:
    (if t = 1 then opening[m] else stock[m, t - 1]) + build[m, t] - stock[m, t] = orders[m, t];
s.t. labour{t in MONTHS}: sum{m in MODELS} hours[m] * build[m, t] <= shift[t] + overtime[t];
s.t. store{t in MONTHS}: sum{m in MODELS} stock[m, t] <= shelves;

solve;

printf "month";
printf {m in MODELS} "%9s", m;
printf "  overtime  value of an hour\n";
for {t in MONTHS} {
    printf "%5d", t;
    printf {m in MODELS} "%9.1f", build[m, t];
    printf "%10.1f %17.2f\n", overtime[t], -labour[t].dual;
}
end;
