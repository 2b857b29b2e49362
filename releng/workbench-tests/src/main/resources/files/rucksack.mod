var tea >= 0, <= 10;
var coffee >= 0, <= 20;
var cocoa >= 0, <= 30;

maximize value: 6 * tea + 5 * coffee + 4 * cocoa;
s.t. weight: tea + coffee + cocoa <= 50;

end;
