"""The dairy in Pyomo. It writes dairy.nl, with dairy.row and dairy.col, and dairy.lp."""
import pyomo.environ as pyo

DEMAND = {"yoghurt": [20, 22, 25, 23], "cheese": [9, 10, 8, 11]}
UNIT_COST, HOURS = {"yoghurt": 400, "cheese": 1500}, {"yoghurt": 2, "cheese": 5}
PRODUCTS, WEEKS = list(DEMAND), [1, 2, 3, 4]

m = pyo.ConcreteModel()
# A parameter is a variable with equal bounds. Pyomo would write a Param, or a fixed Var, as a plain number.
m.demand = pyo.Var(PRODUCTS, WEEKS, bounds=lambda m, p, w: (DEMAND[p][w - 1],) * 2)
m.overtime_rate = pyo.Var(bounds=(90, 90))
m.make = pyo.Var(PRODUCTS, WEEKS, within=pyo.NonNegativeReals)
m.overtime = pyo.Var(WEEKS, bounds=(0, 40))

m.cost = pyo.Objective(
    expr=sum(m.overtime_rate * m.overtime[w] + sum(UNIT_COST[p] * m.make[p, w] for p in PRODUCTS) for w in WEEKS)
)
m.serve = pyo.Constraint(PRODUCTS, WEEKS, rule=lambda m, p, w: m.make[p, w] >= m.demand[p, w])
m.line = pyo.Constraint(WEEKS, rule=lambda m, w: sum(HOURS[p] * m.make[p, w] for p in PRODUCTS) <= 80 + m.overtime[w])

m.write("dairy.nl", io_options={"symbolic_solver_labels": True})
m.write("dairy.lp", io_options={"symbolic_solver_labels": True})
