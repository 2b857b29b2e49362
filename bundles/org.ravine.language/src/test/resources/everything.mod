# Every construct of the language, once.
set CROPS 'what can grow';
set FIELDS := {'north', 'south'} union {'east'} diff {'west'};
set SUITS dimen 2, within CROPS cross FIELDS;
set NEXT{CROPS} within CROPS, default {};
set YEARS := 1..5 by 2;
set ODD := setof{y in YEARS: y mod 2 = 1} y div 2 symdiff ({0, 9} inter {9});
set GRAINS;
param price{GRAINS};
table prices IN "CSV" "tables/" & "ingredients.csv": GRAINS <- [ingredient], price ~ "PRICE";

param yield{SUITS} > 0, <= 20, default 5;
param area{FIELDS} integer, <> 0;
param wet{FIELDS} binary, default 0;
param label{c in CROPS} symbolic, in {'food', 'fodder'};
param growth{y in YEARS} := if y = 1 then 1 else growth[y - 2] * 1.1 less 0.05;
param top;
check {f in FIELDS}: area[f] >= 1 && (forall{c in CROPS} c !in NEXT[c] || not exists{(c, f) in SUITS} yield[c, f] < 1);
check NEXT['rye'] within CROPS and ODD not within YEARS;

var sow{(c, f) in SUITS} >= 0, <= area[f], := 1;
var barns integer, >= 0, <= top;
var irrigate binary;
var rent = 3;
var harvest{c in CROPS} = sum{(c, f) in SUITS} yield[c, f] * sow[c, f];

maximize income: sum{c in CROPS} price['wheat'] * sqrt(1 + harvest[c]) - barns^2 - rent - <<2; 1, 3>> barns;
minimize toil{f in FIELDS}: sum{(c, g) in SUITS: g = f} sow[c, g] / (2 - wet[f]);
subject to land{f in FIELDS}: sum{(c, f) in SUITS} sow[c, f], <= area[f] + irrigate;
s.t. store: 0 <= sum{c in CROPS: label[c] = 'food'} harvest[c] - 40 * barns <= max{y in YEARS} growth[y];
mix: prod{c in CROPS} (1 + harvest[c]) >= (if irrigate > 0.5 then min(barns, 2) else -1) + sow['rye', 'north'].ub;
even: harvest['rye'] = <<{y in YEARS} y; 0, {y in YEARS} y>> barns;
option solver_options 'quiet';
let {(c, f) in SUITS: wet[f]} sow[c, f] := round(Uniform(1, 2), 1);
for {y in YEARS} { for {1..2} printf "%d", y; display y, growth; }

solve;

display {c in CROPS}: harvest[c], land['north'].dual, barns.status, store.val, store.lb;
printf {f in FIELDS} "%-6s %s\n", substr(f, 1, 3), time2str(0, '%F') >> "log.txt";
table plan{(c, f) in SUITS} OUT "xlsx" "plan.xlsx" "Plan": c, f ~ field, sow[c, f] ~ "Area (ha)";

data;

param : CROPS : label := rye food  'red clover' fodder;
set SUITS : north south := rye + -  'red clover' + + (rye, *) east;
set NEXT[rye] := 'red clover';
param yield := [rye, *] north 6.5 [*, *] (tr) : 'red clover' := north 9 south .;
param area default 4 := [north] 12;
param wet := south 1;
var barns := 2;
let top := 2 * card(FIELDS);
end;
# The end.
