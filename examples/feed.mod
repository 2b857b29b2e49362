# The cheapest tonne of pig feed that meets a nutrition sheet. The data are two CSV files.

set INGREDIENTS;
set NUTRIENTS := {'energy', 'protein', 'fibre', 'calcium'};
set LISTED within NUTRIENTS;

param price{INGREDIENTS} >= 0;                      # euros a tonne
param most_share{INGREDIENTS} >= 0, <= 1, default 1;
param energy{INGREDIENTS} >= 0, default 0;          # MJ a kg
param protein{INGREDIENTS} >= 0, default 0;         # per cent, as are the next two
param fibre{INGREDIENTS} >= 0, default 0;
param calcium{INGREDIENTS} >= 0, default 0;
param least{LISTED} default 0;
param most{n in LISTED} >= least[n], default Infinity;

table ingredients IN "CSV" "tables/ingredients.csv":
    INGREDIENTS <- [ingredient], price, most_share, energy, protein, fibre, calcium;
table sheet IN "CSV" "tables/nutrition.csv": LISTED <- [nutrient], least, most;

param content{i in INGREDIENTS, n in NUTRIENTS} :=
    if n = 'energy' then energy[i] else if n = 'protein' then protein[i] else if n = 'fibre' then fibre[i]
    else calcium[i];

var share{i in INGREDIENTS} >= 0, <= most_share[i];

minimize cost: sum{i in INGREDIENTS} price[i] * share[i];
s.t. whole: sum{i in INGREDIENTS} share[i] = 1;
s.t. nutrition{n in LISTED}: least[n] <= sum{i in INGREDIENTS} content[i, n] * share[i] <= most[n];

solve;

printf "A tonne costs %.2f euros.\n", cost;
printf {i in INGREDIENTS: share[i] > 0} "  %-14s %6.1f kg\n", i, 1000 * share[i];
printf {i in INGREDIENTS: share[i] = 0} "  %s would pay below %.2f euros\n", i, price[i] - share[i].dual;
end;
