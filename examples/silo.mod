# The shape of a grain silo, a cylinder under a cone, that holds a volume at the least cost: a nonlinear program.

param pi := 4 * atan(1);
param volume := 900;            # cubic metres
param wall_price := 95;         # euros a square metre
param roof_price := 130;
param floor_price := 160;

var radius >= 1, <= 12, := 5;
var height >= 2, <= 25, := 12;
var pitch >= 25 * pi / 180, <= 45 * pi / 180, := 0.5;

var floor_area = pi * radius^2;

minimize cost:
    wall_price * 2 * pi * radius * height + roof_price * floor_area / cos(pitch) + floor_price * floor_area;
s.t. holds: floor_area * (height + radius * tan(pitch) / 3) >= volume;
s.t. stands: height <= 4 * radius;
end;
