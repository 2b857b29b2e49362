# When a farm should charge and drain its battery, given tomorrow's prices from a workbook.

set HOURS;

param price{HOURS};                 # cents a kWh
param use{HOURS} >= 0;              # kWh
param sun{HOURS} >= 0, default 0;

table day IN "xlsx" "tables/farm.xlsx" "Tomorrow":
    HOURS <- [Hour], price ~ Price, use ~ "Use (kWh)", sun ~ "Solar (kWh)";

param capacity := 60;
param rate := 15;
param efficiency := 0.92;           # each way
param export_share := 0.4;          # of the price

var charge{HOURS} >= 0, <= rate;
var drain{HOURS} >= 0, <= rate;
var level{HOURS} >= 0, <= capacity;
var buy{HOURS} >= 0;
var sell{HOURS} >= 0;

minimize bill: sum{h in HOURS} price[h] * (buy[h] - export_share * sell[h]) / 100;
s.t. meter{h in HOURS}: buy[h] + sun[h] + drain[h] = use[h] + charge[h] + sell[h];

# The day ends as it began.
s.t. carry{h in HOURS}: level[h] = level[(h - 1) mod card(HOURS)] + efficiency * charge[h] - drain[h] / efficiency;
end;
