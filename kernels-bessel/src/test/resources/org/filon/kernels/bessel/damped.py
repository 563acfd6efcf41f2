"""Writes damped.csv, the integrals of x^m h(x) from closed forms: python3 damped.py [ROWS PER KERNEL [SEED]] > damped.csv"""
import math
import random
import sys

import mpmath as mp

rows, seed = (list(map(int, sys.argv[1:])) + [25, 1][len(sys.argv) - 1:])
random.seed(seed)
mp.mp.dps = 160


def spread(low, high):
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.4g}")


def sign():
    return random.choice([-1, 1])


def first_kind(nu, m, k, x):
    """The antiderivative of x^m J(kx), term by term from the power series."""
    if x == 0:
        return 0
    p = (m + nu + 1) / 2
    series = mp.hyp1f2(p, p + 1, nu + 1, -((k * x) ** 2) / 4, maxprec=20000, maxterms=20000)
    return x ** (m + 1) * (k * x / 2) ** nu * mp.rgamma(nu + 1) / (2 * p) * series


def cylinder(name, nu, m, k, x):
    nu = nu + mp.mpf(10) ** -30  # Y of a whole order is a limit.
    j = first_kind(nu, m, k, x)
    if name == "damped-bessel-j":
        return j
    y = (j * mp.cospi(nu) - first_kind(-nu, m, k, x)) / mp.sinpi(nu)
    return y if name == "damped-bessel-y" else j + 1j * y


def exponential(m, k, x):
    return mp.expj(k * x) * sum((-1) ** j * mp.ff(m, j) * x ** (m - j) / (1j * k) ** (j + 1) for j in range(m + 1))


def airy(name, m, omega, x):
    """With t A = A'', the antiderivatives of t A and t^2 A are A' and t A' - A."""
    function, t = mp.airyai if name == "airy-ai" else mp.airybi, omega * x
    with mp.workdps(60):
        return (function(t, 1) if m == 1 else t * function(t, 1) - function(t)) / mp.mpf(omega) ** (m + 1)


def case(name):
    omega = random.choice([1, 1, 1, -1]) * spread(1e-2, random.choice([1e3, 1e9]))
    a, b = random.choice([0, 0, spread(1e-3, 1)]), 1 + spread(0.01, 2)
    nu, loss, damping, m = 0, 0, 0, random.randrange(3)
    if name.startswith("airy"):
        m = random.choice([1, 2])
        a = random.choice([a, -spread(1e-3, 3)])
        # Bi must not overflow, nor Ai underflow.
        if max(omega * a, omega * b) > 90 and (name == "airy-bi" or omega * a > 90):
            omega, a = -abs(omega), abs(a) / 4
        return omega, nu, loss, damping, m, a, b, lambda x: airy(name, m, omega, x)
    loss = random.choice([0, sign() * float(f"{spread(1e-3, 15) / abs(omega):.3g}")])
    damping = sign() * spread(1e-3, 15)
    omega = random.choice([omega] * 9 + [0])
    if name == "damped-linear":
        a = random.choice([a, -a])
        damping = random.choice([damping, spread(1, 1e9) if a == 0 else damping])
    else:
        nu = random.choice([0, 1, round(random.uniform(-0.9, 0.9), 2), random.randrange(100), spread(1, 100)])
        if name != "damped-bessel-j":
            nu *= sign()
            a = a if abs(nu) < 1 else spread(0.3, 1)
    k = mp.mpc(omega, mp.mpf(omega) * loss + damping)
    if name == "damped-linear":
        return omega, nu, loss, damping, m, a, b, lambda x: exponential(m, k, x)
    return omega, nu, loss, damping, m, a, b, lambda x: cylinder(name, nu, m, k, x)


print(f"# Made by damped.py, with mpmath {mp.__version__}: kernel,omega,nu,loss,damping,m,a,b,re,im")
for kernel in "damped-linear damped-bessel-j damped-bessel-y damped-hankel airy-ai airy-bi".split():
    for _ in range(rows):
        *cells, antiderivative = case(kernel)
        value = antiderivative(mp.mpf(cells[-1])) - antiderivative(mp.mpf(cells[-2]))
        if 1e-250 < abs(value) < 1e250:
            print(kernel, *cells, float(mp.re(value)), float(mp.im(value)), sep=",")
