* Fixed MPS: names hold spaces, and a blank name goes on with the one before.
NAME          two ovens
ROWS
 N  cost      $ in euros
 L  oven a
 L  oven b
 G  orders
COLUMNS
    rye loaf  cost      2              oven a    3
              orders    1
    bun       cost      1.5D0          oven b    .5
              orders    1              oven a    1
RHS
    week      oven a    60             oven b    10
              orders    25
RANGES
    week      orders    5
BOUNDS
 UI shop      bun       18
 MI           rye loaf
ENDATA
