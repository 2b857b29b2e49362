* The brewery, after it has promised the pubs more than its tanks can hold.
NAME          overbooked
OBJSENSE
    MAX
ROWS
 N  profit
 L  malt_kg
 L  hops_kg
 L  tank_days
 G  pub_contract
COLUMNS
    lager     profit          38   malt_kg         17
    lager     hops_kg       0.15   tank_days      1.4
    lager     pub_contract     1
    pale_ale  profit          52   malt_kg         20
    pale_ale  hops_kg        0.6   tank_days      0.7
    stout     profit          47   malt_kg         25
    stout     hops_kg        0.3   tank_days      0.9
    stout     pub_contract     1
    wheat     profit          30   malt_kg         19
    wheat     hops_kg        0.2   tank_days      0.8
RHS
    month     malt_kg       9000   hops_kg        150
    month     tank_days      480   pub_contract   400
BOUNDS
 UP demand    pale_ale       180
 UP demand    stout          120
ENDATA
