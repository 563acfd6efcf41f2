"""Writes moments.csv: python3 moments.py [ROWS [SEED]] > moments.csv"""
import math
import random
import sys

import mpmath as mp

mp.mp.dps = 90
rows, seed = list(map(int, sys.argv[1:])) + [200, 1][len(sys.argv) - 1:]
random.seed(seed)


def spread(low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def first_kind(mu, nu, z):
    """The integral of t^mu J(t) from 0 to z: the power series, term by term."""
    p = mu + nu + 1
    series = mp.hyp1f2(p / 2, nu + 1, p / 2 + 1, -z * z / 4, maxprec=50000, maxterms=50000)
    return z**p / (2**nu * p) * mp.rgamma(nu + 1) * series


def integral(kernel, k, nu, z):
    nu, z = mp.mpf(nu), mp.mpf(z)
    if z == 0:
        return 0
    if kernel == "bessel-y":
        nu += mp.mpf(10) ** -35  # off the formula's 0/0
        return (first_kind(k, nu, z) * mp.cospi(nu) - first_kind(k, -nu, z)) / mp.sinpi(nu)
    return first_kind(k, nu, z) if kernel == "bessel-j" else mp.sqrt(mp.pi / 2) * first_kind(k - 0.5, nu + 0.5, z)


print(f"# Made by moments.py, with mpmath {mp.__version__}: the integrals of h and of x h from a to b, for omega = 1.")
print("# kernel,nu,a,b,zeroth,first")
for _ in range(rows):
    kernel = random.choice(["bessel-j", "bessel-j", "bessel-y", "spherical-j"])
    nu = random.choice([0, random.uniform(-1, 1), spread(1e-6, 0.1) - 1])
    if kernel == "bessel-y":
        b = spread(45, 1e9)
        a = b * random.uniform(0.1, 0.5) if b > 450 and random.random() < 0.5 else 0
    else:
        nu = random.choice([nu, random.randrange(1, 6), spread(1, 1000)])
        b = random.choice([max(1, nu) * random.uniform(0.7, 1.5), nu + spread(2, 100), (nu + 2) * spread(1, 1e9 if nu < 9 else 5)])
        a = random.choice([0, 0, b * spread(1e-3, 0.5)])
    print(kernel, nu, a, b, *(float(integral(kernel, k, nu, b) - integral(kernel, k, nu, a)) for k in (0, 1)), sep=",")
