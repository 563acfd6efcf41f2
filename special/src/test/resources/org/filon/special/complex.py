"""Writes complex.csv: python3 complex.py [POINTS PER REGIME [SEED]] > complex.csv"""
import cmath
import math
import random
import sys

import mpmath as mp

points, seed = (list(map(int, sys.argv[1:])) + [12, 1][len(sys.argv) - 1:])
random.seed(seed)
mp.mp.dps = 40
LIMITS = dict(maxprec=100000, maxterms=100000)


def spread(low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def order(low, high):
    nu = random.uniform(low, high)
    near = min(high, round(nu) + random.choice([-1, 1]) * spread(1e-14, 1e-2))
    return random.choice([1, 1, -1]) * random.choice([nu, nu, near, round(nu), math.floor(nu) + 0.5])


def point(size):
    """Half of the points lie close to an axis, where the methods change and the functions oscillate."""
    near = random.randrange(4) * math.pi / 2 + random.choice([-1, 1]) * spread(1e-3 / max(1, size), 0.3)
    return cmath.rect(size, random.choice([random.uniform(-math.pi, math.pi), near]))


def modified(nu, w):
    """I and K for nu >= 0 and Re w >= 0. For speed, K comes from its recurrence, which is stable there."""
    n = mp.mpf(nu) - int(nu)
    before, value = mp.besselk(n - 1, w), mp.besselk(n, w)
    for _ in range(int(nu)):
        before, value, n = value, before + 2 * n / w * value, n + 1
    if nu <= 100:
        return mp.besseli(nu, w, **LIMITS), value
    # Here w is real, and mpmath's series for I is too slow: use the Wronskian and the continued fraction.
    ratio = 0
    for k in range(int(8 * mp.sqrt(w)) + 100, 0, -1):
        ratio = 1 / (2 * (n + k) / w + ratio)
    return 1 / (w * (before + (2 * n / w + ratio) * value)), value


def row(regime, name, nu, z, value, scaling, waves):
    """Waves are the sizes of the terms that the function is the sum of, and its error is relative to the largest."""
    envelope = max(abs(value), *waves)
    for prefix, factor in ("", 1), ("scaled", mp.exp(scaling)):
        if 1e-300 < envelope * abs(factor) < 1e300:
            label = prefix + name.capitalize() if prefix else name
            cells = mp.nstr(mp.re(value * factor), 18), mp.nstr(mp.im(value * factor), 18)
            print(regime, label, nu, z.real, z.imag, *cells, mp.nstr(envelope * abs(factor), 3), sep=",")


def second_modified(nu, z):
    """K on the whole plane, with its two waves (DLMF 10.34.2)."""
    if z.real >= 0:
        return modified(abs(nu), z)[1], 0
    i, k = modified(abs(nu), -z)
    side = mp.sign(z.imag)
    return mp.expjpi(-side * abs(nu)) * k - side * mp.pi * 1j * i, abs(k)


def bessel(regime, nu, z):
    x = mp.mpc(z)
    side = mp.sign(x.imag)
    # The Hankel function that decays on this side of the axis comes from K (DLMF 10.27.8), and the other from J.
    j = mp.besselj(nu, x, **LIMITS)
    decaying = 2 / (mp.pi * side * 1j) * mp.expjpi(-side * mp.mpf(nu) / 2) * second_modified(nu, -side * 1j * x)[0]
    growing = 2 * j - decaying
    h1, h2 = (decaying, growing) if side > 0 else (growing, decaying)
    beyond = abs(z) > abs(nu)
    row(regime, "j", nu, z, j, -abs(x.imag), [abs(decaying) * (1 if beyond else abs(mp.sinpi(min(nu, 0))))])
    y = mp.sinpi(-nu) * mp.besselj(-nu, x, **LIMITS) if nu < 0 and mp.cospi(nu) == 0 else (h1 - h2) / 2j
    row(regime, "y", nu, z, y, -abs(x.imag), [abs(decaying) * (1 if beyond or nu > 0 else abs(mp.cospi(nu)))])
    row(regime, "h1", nu, z, h1, -1j * x, [abs(decaying)])
    row(regime, "h2", nu, z, h2, 1j * x, [abs(decaying)])
    right = abs(second_modified(nu, x if x.real >= 0 else -x)[0])
    waves = [right / mp.pi * (1 if beyond else 2 * abs(mp.sinpi(min(nu, 0))))]
    row(regime, "i", nu, z, mp.besseli(nu, x, **LIMITS), -abs(x.real), waves)
    row(regime, "k", nu, z, second_modified(nu, x)[0], x, [right])


def real(regime, nu, x):
    i, k = modified(nu, mp.mpf(x))
    row(regime, "i", nu, complex(x), i, -x, [0])
    row(regime, "k", nu, complex(x), k, x, [0])


def airy(regime, z):
    x = mp.mpc(z)
    zeta = 2 * x * mp.sqrt(x) / 3
    for derivative, suffix in (0, ""), (1, "'"):
        wave = abs(x) ** (derivative / 2 - 0.25) * mp.exp(-abs(zeta.real)) / 2 if abs(z) > 1 else 0.25
        row(regime, "ai" + suffix, 0, z, mp.airyai(x, derivative), zeta, [wave if z.real < 0 else 0])
        row(regime, "bi" + suffix, 0, z, mp.airybi(x, derivative), -abs(zeta.real), [wave])


def high(low, top):
    nu = order(10, 100)
    return nu, point(spread(low(abs(nu)), top(abs(nu))))


def high_real():
    nu = abs(order(100, random.choice([1000, 9999])))
    return nu, random.choice([nu * random.uniform(0.64, 0.69), spread(nu, 20 * nu), spread(nu * nu / 20, nu * nu)])


REGIMES = {
    "tiny": lambda name: bessel(name, order(0, 2), point(spread(1e-140, 1e-3))),
    "small": lambda name: bessel(name, order(0, 10), point(random.uniform(1e-3, 2))),
    "middle": lambda name: bessel(name, order(0, 10), point(spread(1, 50))),
    "large": lambda name: bessel(name, order(0, 10), point(spread(32, random.choice([1e3, 1e15])))),
    "high-below": lambda name: bessel(name, *high(lambda nu: 0.1, lambda nu: 0.7 * nu)),
    "high-turning": lambda name: bessel(name, *high(lambda nu: 0.7 * nu, lambda nu: 1.5 * nu)),
    "high-above": lambda name: bessel(name, *high(lambda nu: 1.5 * nu, lambda nu: 2 * nu * nu)),
    "real": lambda name: real(name, abs(order(0, random.choice([3, 100]))), spread(1e-2, 1e4)),
    "real-high": lambda name: real(name, *high_real()),
    "airy-real": lambda name: airy(name, complex(random.choice([-1, 1]) * spread(0.3, random.choice([15, 1e9])))),
    "airy": lambda name: airy(name, point(spread(0.3, random.choice([15, 1e9])))),
}

print(f"# Made by complex.py, with mpmath {mp.__version__} at 40 digits.")
print("# regime,function,nu,Re z,Im z,Re value,Im value,what the error is relative to")
for name, regime in REGIMES.items():
    for _ in range(points):
        regime(name)
