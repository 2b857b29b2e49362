\ A sawmill makes chairs and tables.
Maximize
 profit: 30 chairs + 70 tables
Subject To
 wood: 2 chairs + 6 tables <= 120
 hours: 3 chairs + 4 tables <= 100
End
