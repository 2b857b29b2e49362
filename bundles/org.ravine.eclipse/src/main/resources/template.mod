# How many chairs and tables to make.

var chairs >= 0;
var tables >= 0;

maximize profit: 30 * chairs + 70 * tables;

s.t. wood: 2 * chairs + 6 * tables <= 120;
s.t. hours: 3 * chairs + 4 * tables <= 100;

end;
