Minimize
 cost: north_a + 4 north_b + 3 south_a + 2 south_b
Subject To
 north: north_a + north_b = 20
 south: south_a + south_b = 30
 a: north_a + south_a = 15
 b: north_b + south_b = 35
End
