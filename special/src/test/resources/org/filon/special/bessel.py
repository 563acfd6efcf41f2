"""Writes bessel.csv: python3 bessel.py [ROWS PER REGIME [SEED]] > bessel.csv"""
import math
import random
import sys

import mpmath as mp

mp.mp.dps = 40
rows, seed = (list(map(int, sys.argv[1:])) + [100, 1][len(sys.argv) - 1:])
random.seed(seed)


def spread(low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def low_order():
    near = random.randrange(7) / 2 + random.choice([-1, 1]) * spread(1e-15, 1e-2)
    return random.choice([0, 1, random.randrange(7) / 2, near, random.uniform(0, 3), random.uniform(-3, 3)])


def order(low, high):
    nu = spread(low, high)
    return random.choice([nu, nu, round(nu), round(nu) + 0.5, -nu])


REGIMES = {
    "tiny": (low_order, lambda nu: spread(10 ** (-300 / max(1, abs(nu))), 1e-3)),
    "series": (low_order, lambda nu: random.choice([spread(1e-3, 1), random.uniform(0.5, 1)])),
    "table": (low_order, lambda nu: spread(1, 32)),
    "large": (low_order, lambda nu: random.choice([spread(32, 200), spread(32, 1e15)])),
    "huge": (low_order, lambda nu: spread(1e15, 1e300)),
    "middle-below": (lambda: order(3, 50), lambda nu: spread(1e-2, abs(nu))),
    "middle-above": (lambda: order(3, 50), lambda nu: spread(abs(nu), 4 * nu * nu)),
    "high-below": (lambda: order(50, 1000), lambda nu: abs(nu) * random.uniform(0.45, 0.95)),
    "high-turning": (lambda: order(50, 1000), lambda nu: abs(nu) * random.uniform(0.95, 1.1)),
    "high-above": (lambda: order(50, 1000), lambda nu: spread(1.1 * abs(nu), 4 * nu * nu)),
    "highest": (lambda: order(1000, 9999), lambda nu: abs(nu) * random.uniform(0.93, 1.2)),
    # The least x is about where Y overflows.
    "far-below": (lambda: order(3, 1000), lambda nu: abs(nu) * spread(0.74 * 10 ** (-280 / abs(nu)), 0.45)),
    "far-above": (lambda: order(3, 1000), lambda nu: spread(4 * nu * nu, 1e15)),
}


def pair(function, nu, x):
    """The function and its derivative. For speed, high orders come from the recurrence wherever that is stable."""
    steps = int(nu) if nu > 50 and (function is mp.bessely or x > nu) else 0
    n = mp.mpf(nu) - steps
    before, value = (function(k, x, maxprec=50000, maxterms=50000) for k in (n - 1, n))
    for _ in range(steps):
        before, value, n = value, 2 * n / x * value - before, n + 1
    return value, before - n / x * value


def values(nu, x):
    """J, Y, J' and Y'."""
    if nu < -50:
        j, y, dj, dy = values(-nu, x)
        cos, sin = mp.cospi(-nu), mp.sinpi(-nu)
        return cos * j - sin * y, sin * j + cos * y, cos * dj - sin * dy, sin * dj + cos * dy
    (j, dj), (y, dy) = pair(mp.besselj, nu, x), pair(mp.bessely, nu, x)
    return j, y, dj, dy


print(f"# Made by bessel.py, with mpmath {mp.__version__}. The values are those at x + xLow, rounded to 19 digits.")
print("# regime,nu,x,xLow,J,Y,J',Y'")
for regime, (orders, arguments) in REGIMES.items():
    for _ in range(rows // 5 if regime == "highest" else rows):
        nu = orders()
        x = arguments(nu)
        low = random.choice([0, math.ulp(x) * random.uniform(-0.5, 0.5)])
        exact = mp.fadd(x, low, exact=True)
        print(regime, nu, x, low, *(mp.nstr(v, 19) for v in values(nu, exact)), sep=",")
