# The mix of funds with the least variance for a wanted return: a convex quadratic program.

set FUNDS;

param yield{FUNDS};                         # per cent a year
param swing{FUNDS} > 0;                     # its standard deviation
param link{FUNDS, FUNDS} >= -1, <= 1, default 0;
param wanted;

param covariance{f in FUNDS, g in FUNDS} := swing[f] * swing[g] * (if f = g then 1 else link[f, g] + link[g, f]);

var weight{FUNDS} >= 0, <= 0.6;

minimize variance: sum{f in FUNDS, g in FUNDS} covariance[f, g] * weight[f] * weight[g];
s.t. invested: sum{f in FUNDS} weight[f] = 1;
s.t. return: sum{f in FUNDS} yield[f] * weight[f] >= wanted;

data;

param wanted := 5;
param : FUNDS : yield swing :=
    bonds     2.8   5
    property  5.2  12
    shares    7.4  16
    gold      3.5  15;

# The correlations, with each pair given once.
param link :  property shares gold :=
    bonds         0.2    0.1   0.2
    property        .    0.6   0.1
    shares          .      .  -0.1;
end;
