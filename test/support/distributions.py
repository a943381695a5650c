"""Writes distributions.json: SciPy's values of each distribution, over wide ranges of its arguments.

    python3 test/support/distributions.py && npx biome format --write test/support/distributions.json
"""
import json
import math
from pathlib import Path

from scipy import stats

SHAPES = [0.01, 0.1, 0.5, 1, 2.5, 30, 171, 990, 1200, 1e5, 1e6]
BETA_SHAPES = [0.05, 1, 3, 600, 1e5]
TAILS = [1e-12, 1e-4, 0.08, 0.45]

LAWS = [
    *[("normal", [m, s], stats.norm(m, s)) for m, s in [(0, 1), (1e6, 30), (-3e-6, 1e-8)]],
    *[("lognormal", [m, s], stats.lognorm(s, scale=math.exp(m))) for m, s in [(0, 1), (20, 0.001), (-8, 6)]],
    *[("uniform", [a, b], stats.uniform(a, b - a)) for a, b in [(0, 1), (-4e6, 1e9)]],
    *[("exponential", [r], stats.expon(scale=1 / r)) for r in [1e-7, 1, 3e5]],
    *[("gamma", [k, s], stats.gamma(k, scale=s)) for k, s in zip(SHAPES, [1, 10, 1e-6, 1e5] * 3)],
    *[("beta", [a, b], stats.beta(a, b)) for a in BETA_SHAPES for b in BETA_SHAPES],
    *[
        ("triangular", [a, b, c], stats.triang((c - a) / (b - a), a, b - a))
        for a, b, c in [(0, 1, 0), (0, 1, 1), (-5, 3e4, 2)]
    ],
    *[("weibull", [s, k], stats.weibull_min(k, scale=s)) for s, k in [(1, 0.1), (2e4, 1), (3, 2.5), (1e-3, 400)]],
    *[("chi", [n], stats.chi(n)) for n in [1, 2, 7, 300, 2100, 50000]],
]


def rounded(value):
    return float(f"{value:.12g}")


def points(law):
    """[x, cdf, tail, density] in both tails, wherever a double can tell x from the ends."""
    first, last = law.support()
    xs = [float(x) for p in TAILS for x in (law.ppf(p), law.isf(p))]
    inside = [x for x in sorted(xs) if abs(x) > 1e-200 and abs(x) * 1e-6 < min(x - first, last - x)]
    return [[x, rounded(law.cdf(x)), rounded(law.sf(x)), rounded(law.pdf(x))] for x in inside]


table = [{"name": n, "parameters": p, "mean": rounded(law.mean()), "points": points(law)} for n, p, law in LAWS]
Path(__file__).with_suffix(".json").write_text(json.dumps(table) + "\n")
