\Problem name: dairy
\ A dairy plans a week. The price of cheese falls with what it sells of it, and of crème.
Maximize
 profit: 4.5 cheese + 2.25 butter + 3 crème - 120 shifts - 80 van - 0.5 stock
   + [ - 0.02 cheese^2 - 0.01 cheese * crème - 0.04 crème^2 ] / 2 - 250
Subject To
 milk: 10 cheese + 21 butter + 8 crème + stock <= 1.2e4
 hours: 0.4 cheese + 0.1 butter + 0.2 crème - 40 shifts <= 0
 cold: 50 <= cheese + butter <= 900
 delivery: crème - 300 van <= 0
 balance: stock - 0.5 butter = -20
Bounds
 10 <= butter <= 200
 shifts <= 14
 stock free
Generals
 shifts
Binaries
 van
End
