"""Writes moments.csv: python3 moments.py [ROWS [SEED]] > moments.csv"""
import math
import random
import sys

import mpmath as mp

rows, seed = list(map(int, sys.argv[1:])) + [115, 1][len(sys.argv) - 1:]
random.seed(seed)


def spread(low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def first_kind(nu, beta, z):
    """The integrals of t^k J(t) exp(i beta t) from 0 to z, term by term from the Frobenius series of the product."""
    before, term, n, sums = 0, (z / 2) ** nu * mp.rgamma(nu + 1), 0, [0, 0]
    while n < 5 or abs(before) + abs(term) > 1e-110 * min(1, z):
        sums = [total + term * z ** (k + 1) / (n + nu + k + 1) for k, total in enumerate(sums)]
        n += 1
        before, term = term, (1j * beta * z * (2 * (n + nu) - 1) * term - (1 - beta**2) * z**2 * before) / (n * (n + 2 * nu))
    return sums


def hankel(nu, beta, u):
    """The integrals of x^k H(|x|) exp(i beta x) from 0 to u. The order is nudged off the formula's 0/0."""
    side = 1 if u > 0 else -1
    if u == 0:
        return [0, 0]
    with mp.workdps(120 + int(abs(u) * (1 + abs(beta)) / 2)):
        nu, beta, z = mp.mpf(nu) + mp.mpf(10) ** -35, side * mp.mpf(beta), mp.mpf(abs(u))
        pairs = zip(first_kind(-nu, beta, z), first_kind(nu, beta, z))
        return [side ** (k + 1) * (p - mp.expjpi(-nu) * q) / (1j * mp.sinpi(nu)) for k, (p, q) in enumerate(pairs)]


mp.mp.dps = 40
print(f"# Made by moments.py, with mpmath {mp.__version__}: the integrals of h and of x h from a to b, for omega = 1 and c = 0.")
print("# nu,beta,a,b,re0,im0,re1,im1")
for _ in range(rows):
    sign = random.choice([-1, 1])
    nu = random.choice([0, 0, 0.5, random.uniform(-1, 1), sign * (1 - spread(1e-6, 0.1)), spread(1e-12, 0.1)])
    far = spread(20, 300)
    offset = random.choice([0, spread(1e-9, 0.1), spread(1, 60) / far, random.uniform(0, 1)]) * random.choice([-1, 1])
    beta = random.choice([-1, 1]) * (1 + offset) if random.random() < 0.8 else random.choice([0, random.uniform(-4, 4)])
    near = random.choice([0, far * random.uniform(-1, 0.5), -far * spread(1e-6, 1), far * spread(1e-6, 0.5)])
    if abs(near) < 20 and abs(near * beta) > 34:
        near = 0
    a, b = sorted([sign * near, sign * far])
    values = [q - p for p, q in zip(hankel(nu, beta, a), hankel(nu, beta, b))]
    print(nu, beta, a, b, *(float(part) for value in values for part in (value.real, value.imag)), sep=",")
