"""Prints the examples' reference values, from counterparts written out for SciPy. No part of irop is used."""
import itertools
import json
from pathlib import Path

import numpy as np
from scipy.optimize import linprog, milp, minimize
from scipy.stats import norm


def largest(survives, high):
    low = 0
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if survives(middle) else (low, middle)
    return low


def most(objective, slacks, start, bounds):
    found = minimize(lambda v: -objective(v), start, method="SLSQP", bounds=bounds,
                     constraints={"type": "ineq", "fun": slacks}, options={"ftol": 1e-13, "maxiter": 999})
    assert slacks(found.x).min() > -1e-7
    return -found.fun


def feasibility(r):
    a, b = np.array([[1, 2], [-3, 1], [1, -4], [-1, -1]]), np.array([-1, 9, 10, 7])
    return linprog(np.zeros(4), np.c_[a + r, r - a], b - r).status == 0


def blend():
    def cost(r):
        rows = [-(1 - r) * np.array([.09, .46, .15]), (1 + r) * np.array([.02, .06, .11])]
        return linprog((1 + r) * np.array([.21, .48, .16]), rows, [-200, 50], [[1, 1, 1]], [1000]).fun or np.inf
    return largest(lambda r: cost(r) <= 1.01 * cost(0), .1)


def workshop():
    hours = np.array([[.5, 1.6, 1.1, 1], [1.2, 2, .8, 1.9], [.4, 1.5, .5, .9]])
    margin, capacity = np.array([45, 120, 60, 85]), np.array([160, 240, 130])
    bounds = [(40, 120), (10, 45), (15, 80), (5, 40)]
    best = linprog(-margin, hours, capacity, bounds=bounds)
    return most(lambda v: 100 * v[4], lambda v: np.r_[
        capacity - hours @ v[:4] - v[4] * np.linalg.norm(hours * v[:4], axis=1),
        (margin @ v[:4] + .97 * best.fun) / 100], np.r_[best.x, 0], bounds + [(0, 1)]) / 100


def production():
    demand = np.outer([260, 700, 1100], [.8, .9, 1, 1.25, 1.3, 1])
    held = np.outer([3.5, .8, .5], np.arange(6, 0, -1))
    three_largest = lambda values: np.sort(values.ravel())[-3:].sum()
    rows = np.block([[-np.kron(np.eye(3), np.tri(6)), np.zeros((18, 6))], [np.kron([2, .5, .25], np.eye(6)), -np.eye(6)]])

    def cost(r):
        need = [demand[g, :t + 1].sum() + r * three_largest(demand[g, :t + 1]) for g in range(3) for t in range(6)]
        plan = linprog(np.r_[(held + np.c_[[120, 35, 18]]).ravel(), np.full(6, 38)], rows,
                       np.r_[-np.array(need), np.full(6, 1250 * (1 - r))], bounds=[(0, None)] * 18 + [(0, 160)] * 6)
        return (plan.fun or np.inf) - (held * demand).sum() + r * three_largest(held * demand)
    return largest(lambda r: cost(r) <= 1.04 * cost(0), .5)


def plants():
    """One dispatch for each corner of the cover."""
    corners = np.array([z for z in itertools.product([-1, 0, 1], repeat=3) if np.abs(z).sum() == 2])
    count = len(corners)

    def cost(r):
        demand = (np.array([400, 250, 150]) * (1 + r * corners)).ravel()
        return linprog(np.r_[60, 45, 80, np.zeros(3 * count)], np.c_[-np.tile(np.eye(3), (count, 1)), np.eye(3 * count)], -demand,
                       np.c_[np.zeros((count, 3)), np.kron(np.eye(count), np.ones(3))], np.zeros(count),
                       [(0, None)] * 3 + [(max(-120, -d), 120) for d in demand]).fun
    return largest(lambda r: cost(r) <= 1.1 * cost(0), .5)


def centring():
    angle = np.linspace(0, 2 * np.pi, 20001)

    def slacks(v):
        a, b = v[0] + v[2] * np.cos(angle), v[1] + v[2] * np.sin(angle)
        return np.array([(a + b + 1).min(), (1 - a - b * b / 2).min(), (1.5 - b + a).min(), v[2] - np.hypot(v[0] - .2, v[1] - .2)])
    return most(lambda v: v[2], slacks, [.1, .1, .3], [(-2, 2), (-2, 2), (0, 1)])


def spares():
    mean, price = np.array([40., 25, 15]), np.array([6, 3, 9])
    return most(lambda x: norm.cdf(x, mean, [8, 6, 5]).prod(),
                lambda x: np.array([price @ (1.4 * mean - x), 125 - x.sum()]), 1.3 * mean, None)


def depots():
    """More demand never helps, so the top corner is the worst case, and the radius is one more column."""
    folder = Path(__file__).parents[2] / "examples/depots"
    sites, towns = (np.genfromtxt(folder / name, delimiter=",", skip_header=1)[:, 1:] for name in ("sites.csv", "towns.csv"))
    s, t = len(sites), len(towns)
    haul = .1 * np.hypot(sites[:, :1] - towns[:, 0], sites[:, 1:2] - towns[:, 1])
    cost = np.r_[sites[:, 2], (4 + haul).ravel(), 0]
    supply = np.c_[-np.diag(sites[:, 3]), np.kron(np.eye(s), np.ones(t)), np.zeros(s)]
    serve = np.c_[np.zeros((t, s)), -np.kron(np.ones(s), np.eye(t)), towns[:, 2]]
    rows = [(supply, -np.inf, 0), (serve, -np.inf, -towns[:, 2])]
    whole = np.arange(len(cost)) < s
    best = lambda goal, more: milp(goal, constraints=rows + more, integrality=whole,
                                   bounds=(0, np.where(whole, 1, np.inf)), options={"mip_rel_gap": 0}).fun
    return -best(-np.eye(len(cost))[-1], [(cost, -np.inf, 1.08 * best(cost, []))])


def inventory():
    """Each row is affine in the orders, so its worst case on a box is a sum of absolute slopes, which get columns of their own."""
    forecast = np.array([80., 85, 95, 110, 125, 140, 150, 140, 120, 100, 90, 85])
    n = len(forecast)
    # An affine function is a matrix: a row for its constant and for each order's deviation, a column for 1 and for each unknown.
    unknowns = [(source, t, k) for source in range(2) for t in range(n) for k in range(t + 1)]
    zero = lambda: np.zeros((n + 1, len(unknowns) + 1))
    rules, orders, one = [[zero() for _ in range(n)] for _ in range(2)], [zero() for _ in range(n)], zero()
    one[0, 0] = 1
    for column, (source, t, k) in enumerate(unknowns):
        rules[source][t][k, column + 1] = 1
    for t in range(n):
        orders[t][[0, t + 1], 0] = forecast[t]
    stock = 40 * one + np.cumsum([rules[0][t] + rules[1][t] - orders[t] for t in range(n)], axis=0)
    limits = [(rules[0], 120), (rules[1], 60), (stock, 120)]
    total = sum(10 * rules[0][t] + 14 * rules[1][t] + .5 * stock[t] for t in range(n))
    rows = [total] + [side for values, most in limits for value in values for side in (-value, value - most * one)]

    def cost(r):
        slopes, constants = np.vstack([row[1:] for row in rows]), np.array([row[0] for row in rows])
        spread, own = np.c_[constants[:, 1:], r * np.kron(np.eye(len(rows)), np.ones(n))], -np.eye(len(slopes))
        plan = linprog(spread[0], np.r_[spread[1:], np.c_[slopes[:, 1:], own], np.c_[-slopes[:, 1:], own]],
                       -np.r_[constants[1:, 0], slopes[:, 0], -slopes[:, 0]], bounds=(None, None))
        return (plan.fun or np.inf) + constants[0, 0]
    budget = 1.15 * cost(0)
    return largest(lambda r: cost(r) <= budget, .5)


def grid():
    """Dearer gas and more demand never help, so the top corner is the worst case."""
    demand, sun = np.array([62, 58, 70, 96, 108, 104, 118, 84]), np.array([0, 0, .25, .7, .85, .5, .05, 0])
    limits = np.c_[-np.kron(np.eye(3), np.ones((8, 1))) * np.r_[np.ones(16), sun][:, None], np.eye(24)]

    def cost(r):
        return linprog(np.r_[90, 200, 60, np.repeat([45 * (1 + r / 2), 20, 0], 8)], limits, np.zeros(24),
                       np.c_[np.zeros((8, 3)), np.tile(np.eye(8), 3)], demand * (1 + r / 10),
                       [(0, None), (0, 70), (0, 80)] + [(0, None)] * 24).fun
    return largest(lambda r: cost(r) <= 1.1 * cost(0), 2)


def bakery():
    """A best plan bakes, of each loaf, the forecast or what some week ordered."""
    weeks = np.genfromtxt(Path(__file__).parents[2] / "examples/bakery/weeks.csv", delimiter=",", skip_header=1)[:, 1:]
    forecast, price = np.array([400, 900, 150]), np.array([1.1, .8, 1.9])
    plans = np.array(list(itertools.product(*(np.unique(np.maximum(weeks[:, k], forecast[k])) for k in range(3)))))
    return max((weeks <= plan).all(axis=1).mean() for plan in plans[plans @ price <= 1.14 * forecast @ price])


def takings():
    """Each loaf's loss rises at its price, so the worst future adds the whole distance to spelt in weeks that are short of it."""
    weeks = np.genfromtxt(Path(__file__).parents[2] / "examples/bakery/weeks.csv", delimiter=",", skip_header=1)[:, 1:]
    loaves = zip(weeks.T, [1.1, .8, 1.9], [3.2, 2.6, 4.5])
    optimum = sum(min(cost * x + price * np.maximum(past - x, 0).mean() for x in past) for past, cost, price in loaves)
    return .02 * optimum / 4.5


def outages():
    """The largest pumps that are installed are the ones that fail."""
    flow, price = np.array([120, 120, 90, 90, 60, 60, 45, 45]), np.array([50, 52, 40, 43, 30, 33, 26, 27])
    plans = [plan for plan in map(np.array, itertools.product([0, 1], repeat=8)) if plan @ flow >= 240]
    budget = 2.2 * min(plan @ price for plan in plans)
    return max((np.cumsum(np.sort(plan * flow)) >= 240).sum() - 1 for plan in plans if plan @ price <= budget)


def gearbox():
    """Given the torque and the face error, the constraints fail independently, or with the same strength."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(24)
    torque, error, weight = 120 + 6 * nodes[:, None], .4 * nodes, np.outer(weights, weights) / (2 * np.pi)

    def needs(pitch, width, torque):
        force = 100 * torque / pitch
        return np.maximum(4.3 * force / (pitch * width), 475 / 2.6 * np.sqrt(force / (15 * pitch * width)))

    def chance(x):
        teeth = norm.sf(np.log(needs(x[0], x[1] + error, torque) / 420) / .05)
        return (weight * teeth * norm.cdf((x[2] - np.cbrt(16000 * torque / (60 * np.pi))) / .15)).sum()

    def mass(x):
        return 4000 * x[0] ** 2 * x[1] + 300 * x[2] ** 2
    # Pitting sets pitch² · face, and bending has room.
    least = 4000 * 800 * (475 / 2.6 / (420 * np.exp(.05 ** 2 / 2))) ** 2 + 300 * np.cbrt(32000 / np.pi) ** 2
    best = minimize(lambda x: -chance(x), [2.4, 32, 23], bounds=[(2, 4), (15, 60), (15, 40)], tol=1e-12,
                    constraints={"type": "ineq", "fun": lambda x: 1.2 - mass(x) / least})
    return -best.fun * (2 * norm.cdf(.085 / np.hypot(.728 * .025, .024)) - 1)


models = (gearbox, blend, workshop, production, plants, centring, spares, depots, inventory, grid, bakery, takings, outages)
values = {"feasibility": largest(feasibility, 9), **{f.__name__: f() for f in models}}
print(json.dumps({name: float(f"{value:.8g}") for name, value in values.items()}))
