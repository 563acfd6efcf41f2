"""Writes singular-phase.csv from closed forms: python3 singular-phase.py [ROWS PER KIND [SEED]] > singular-phase.csv"""
import math
import random
import sys

import mpmath as mp

rows, seed = (list(map(int, sys.argv[1:])) + [4, 1][len(sys.argv) - 1:])
random.seed(seed)
mp.mp.dps = 40


def spread(low, high):
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.4g}")


def upper(p, w):
    """The integral of t^(p-1) exp(iwt) from 1 to infinity."""
    return mp.expint(1 - p, -1j * w)


def lower(p, w):
    """The same from 0 to 1."""
    return mp.hyp1f1(p, p + 1, 1j * w) / p


def complete(p, w):
    return mp.gamma(p) * (-1j * mp.mpf(w)) ** -p


def x_log_x(w, p):
    """The integral of x^p exp(iw x log x) from 0 to 1, term by term."""
    with mp.workdps(40 + int(w)):
        return sum((-1j * mp.mpf(w)) ** n / (mp.mpf(p) + n + 1) ** (n + 1) for n in range(60 + int(2 * w)))


# Each kind has the highest frequency, the range of the parameter p, and the integral. The test has f, g and the range.
KINDS = {
    "reciprocal": (1e5, (-1.8, 2), lambda w, p: upper(-p - 1, w)),
    "reciprocal-inside": (1e4, (0, 2), lambda w, p: upper(-p - 1, w) + 2 ** (p + 1) * upper(-p - 1, -w / 2)),
    "both-ends": (1e3, (-0.9, 0.9), lambda w, p: 1j * mp.pi * mp.expjpi(p / 2) * mp.hankel1(p, 2 * w)),
    "near-turn": (1e3, (-0.9, 0.9), lambda w, p: 1j * mp.pi * mp.expjpi(p / 2) * mp.hankel1(p, 2 * w) / 65536 ** p),
    "tangent": (1e3, (0.1, 0.9), lambda w, p: complete(p, w)),
    "log-at-zero": (1e3, (0.1, 2), lambda w, p: 1 / mp.mpc(p, w)),
    "slow-log": (2, (0.1, 2), lambda w, p: 1 / mp.mpc(p, -w)),
    "exponential": (1e3, (-1, 0.6), lambda w, p: upper(p, w)),
    "whole-exponential": (1e3, (0.1, 0.6), lambda w, p: complete(p, w)),
    "power": (1e6, (0.1, 3), lambda w, p: lower(1 / p, w) / p),
    "power-to-infinity": (1e4, (1.1, 3), lambda w, p: complete(1 / p, w) / p),
    "circle": (1e5, (1, 50), lambda w, p: lower(2, w)),
    "x-log-x": (200, (0, 2), x_log_x),
    "sinc": (1e4, (0, 0), lambda w, p: (mp.expj(w * mp.sinc(2)) - mp.expj(w)) / (1j * w)),
}

print(f"# Made by singular-phase.py, with mpmath {mp.__version__}: kind,omega,p,re,im")
for kind, (highest, powers, integral) in KINDS.items():
    for _ in range(rows):
        omega, power = spread(0.3, highest), round(random.uniform(*powers), 3)
        value = integral(mp.mpf(omega), mp.mpf(power))
        print(kind, omega, power, float(value.real), float(value.imag), sep=",")
