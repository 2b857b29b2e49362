* A sawmill has sold more chairs than it has wood for.
NAME          mill
ROWS
 N  cost
 L  wood
 G  sold
COLUMNS
    chairs    wood                 2   sold                 1
    chairs    cost                 5
RHS
    limits    wood               120   sold                70
ENDATA
