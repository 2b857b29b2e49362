* Hire whole trucks to move 47 tonnes in 130 cubic metres, at the least cost in euros.
NAME          trucks
ROWS
 N  cost
 G  tonnes
 G  volume
 L  drivers
COLUMNS
    whole     'MARKER'                 'INTORG'
    van       cost           190   tonnes           2
    van       volume          14   drivers          1
    lorry     cost           420   tonnes           8
    lorry     volume          32   drivers          1
    semi      cost           900   tonnes          22
    semi      volume          45   drivers          1
    whole     'MARKER'                 'INTEND'
RHS
    load      tonnes          47   volume         130
    load      drivers          6
BOUNDS
 UP fleet     van              5
 UP fleet     lorry            4
 UP fleet     semi             2
ENDATA
