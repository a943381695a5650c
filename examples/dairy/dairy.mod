# A dairy plans four weeks, in GNU MathProg. Hours beyond the shift are overtime.
set PRODUCTS;
set WEEKS;
param demand{PRODUCTS, WEEKS} >= 0;  # tonnes
param unit_cost{PRODUCTS};
param hours{PRODUCTS};               # for each tonne
param shift;                         # hours a week
param overtime_rate;

var make{PRODUCTS, WEEKS} >= 0;
var overtime{WEEKS} >= 0, <= 40;

minimize cost: sum{w in WEEKS} (overtime_rate * overtime[w] + sum{p in PRODUCTS} unit_cost[p] * make[p, w]);
s.t. serve{p in PRODUCTS, w in WEEKS}: make[p, w] >= demand[p, w];
s.t. line{w in WEEKS}: sum{p in PRODUCTS} hours[p] * make[p, w] <= shift + overtime[w];
