function mpc = valley
% An invented network. A dam feeds a town and a mill over a 220 kV ring. The town's own gas turbine is dearer.
%
%   ravine solve valley.m                            the cheapest dispatch, with the price at each bus
%   ravine solve valley.m --set matpower.task=flow   the power flow for the outputs below
%   ravine solve valley.m --solver regime            any regime within the limits
%   ravine solve valley.m valley-meters.csv          the state that the meters show; one of them is faulty

mpc.version = '2';
mpc.baseMVA = 100;

%   bus type   Pd   Qd  Gs  Bs  area  Vm  Va  baseKV  zone  Vmax  Vmin
mpc.bus = [
    1   3       0    0   0   0   1     1   0   220     1    1.06  0.94;   % the dam
    2   1      30   10   0   0   1     1   0   220     1    1.06  0.94;   % the junction
    3   2     140   45   0   0   1     1   0   220     1    1.06  0.94;   % the town
    4   1       0    0   0   0   1     1   0   220     1    1.06  0.94;   % the mill's substation
    5   1      70   30   0  15   1     1   0   110     1    1.05  0.95;   % the mill
];

%   bus   Pg  Qg  Qmax  Qmin   Vg    mBase  status  Pmax  Pmin
mpc.gen = [
    1    200   0   120   -60   1.04   100    1       300    20;
    3     40   0    70   -30   1.01   100    1       120    10;
];

%   from to   r      x      b     rateA  rateB  rateC  ratio  angle  status  angmin  angmax
mpc.branch = [
    1    2   0.010  0.060  0.10   110     0      0     0      0      1       -30     30;
    2    3   0.012  0.070  0.11   110     0      0     0      0      1       -30     30;
    1    4   0.015  0.085  0.14   110     0      0     0      0      1       -30     30;
    4    3   0.010  0.055  0.09   110     0      0     0      0      1       -30     30;
    4    5   0.002  0.090  0      100     0      0     0.98   0      1       -30     30;
];

%   model  startup  shutdown  n  c2    c1  c0
mpc.gencost = [
    2      0        0         3  0.01  12  0;
    2      0        0         3  0.05  40  150;
];
