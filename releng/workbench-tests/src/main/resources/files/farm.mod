# A farm has promised more grain than its land can bear.
set CROPS;
param price{CROPS};     # pounds an acre
param promised{CROPS};  # acres

var area{CROPS} >= 0;

maximize income: sum{c in CROPS} price[c] * area[c];
s.t. land: sum{c in CROPS} aera[c] <= 40;
s.t. contract{c in CROPS}: area[c] >= promised[c];

data;

param : CROPS : price promised :=
    wheat   300  30
    barley  260  16;

end;
