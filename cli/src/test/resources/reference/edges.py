"""Writes edges.csv from closed forms: python3 edges.py > edges.csv (needs mpmath)."""
from mpmath import *

mp.dps = 50
COLUMNS = "kernel omega a b f alpha beta c nu".split()
print(*COLUMNS, "ref_re", "ref_im", "tolerance", sep=",")


def row(kernel, omega, a, b, f, value, size=None, **parameters):
    """A value of None means that the integral has none. The tolerance is 1e-10 of the size, or else of the value."""
    cells = [kernel, omega, a, b, f] + [parameters.get(name, "") for name in COLUMNS[5:]]
    answer = ["", "", ""] if value is None else [float(re(value)), float(im(value)), "%.2e" % (1e-10 * abs(size or value))]
    print(*cells, *answer, sep=",")


def power(alpha, w, length=1):
    """The integral of u^alpha exp(iwu) from 0 to the length."""
    w, length = mpf(w), mpf(length)
    return length ** (alpha + 1) / (alpha + 1) if w == 0 else gammainc(alpha + 1, 0, -1j * w * length) / (-1j * w) ** (alpha + 1)


def wave(w, a, b):
    return (expj(mpf(w) * mpf(b)) - expj(mpf(w) * mpf(a))) / (1j * mpf(w))


# Singular points away from 0, where doubles are sparse.
for w in (0, 10, 1e5, 1e8, 1e12):
    at_one = lambda alpha: expj(w) * power(alpha, -w)
    row("linear", w, 0, 1, "1/sqrt(1-x)", at_one(-0.5))
    row("linear", w, 0, 1, "(1-x)^-0.9", at_one(mpf(-0.9)))
    row("linear", w, 0, 1, "log(1-x)", diff(at_one, 0))
    row("linear", w, 0, 1, "log(1-x)/sqrt(1-x)", diff(at_one, -0.5))
    row("linear", w, 0, 1, "3+i/sqrt(1-x)", 3 * at_one(0) + 1j * at_one(-0.5))
    row("linear", w, -1, 1, "1/sqrt((1-x)*(1+x))", pi * besselj(0, w), pi / sqrt(1 + w))
    c = mpf(0.3)
    row("linear", w, 0, 1, "1/sqrt(abs(x-0.3))", expj(w * c) * (power(-0.5, w, 1 - c) + power(-0.5, -w, c)))
    row("linear", w, 0, 1, "x^-0.99", power(mpf(-0.99), w))

# Kernels that nearly diverge, at low frequency.
nu = mpf(-0.999999)
for w in (1e-8, 1e-2, 3):
    row("algebraic", w, 0, 1, "1", power(nu, w), alpha=-0.999999)
    first = lambda nu: (w / mpf(2)) ** nu / gamma(nu + 2) * hyp1f2((nu + 1) / 2, (nu + 3) / 2, nu + 1, -mpf(w) ** 2 / 4)
    order = mpf(0.9999)
    row("bessel-j", w, 0, 1, "1", first(nu), nu=-0.999999)
    row("bessel-y", w, 0, 1, "1", (first(order) * cospi(order) - first(-order)) / sinpi(order), nu=0.9999)

# Jumps, with a 0/0 on them, or faint.
for w in (3, 1e4, 9.92e9):
    row("linear", w, 0.19, 0.61, "abs(x-0.594)/(x-0.594)", wave(w, 0.594, 0.61) - wave(w, 0.19, 0.594), 2 / w)
for w in (3, 1e4):
    row("linear", w, 0, 1, "1+1e-7*sign(x-0.3)", wave(w, 0, 1) + mpf(1e-7) * (wave(w, 0.3, 1) - wave(w, 0, 0.3)))

# Removable 0/0, aliasing, and amplitudes in a corner.
row("cos", 0, -1, 1, "sin(x)/x", 2 * si(1))
row("cos", 50, -1, 1, "sin(x)/x", si(51) - si(49))
row("cos", 0, 0, 1, "(exp(x)-1)/x", ei(1) - euler)
row("cos", 0, -1, 1, "cos(32*acos(x))", mpf(-2) / 1023, 1)
row("linear", 7, 0, 1, "cos(2000*x)", (wave(2007, 0, 1) + wave(-1993, 0, 1)) / 2, 0.1)
row("linear", 1000, 0, 1, "cos(1000*x)", (wave(2000, 0, 1) + 1) / 2)
row("linear", 5, 0, 1e9, "exp(-x)", 1 / mpc(1, -5))
row("linear", 5, -1e6, 1e6, "exp(-x^2)", sqrt(pi) * exp(-6.25), 1)
row("cos", 0, 0, 1, "exp(-1e8*(x-0.3)^2)", sqrt(pi) / 1e4)
row("linear", 2, 0, 1, "1e-280*exp(x)", mpf(1e-280) * (exp(mpc(1, 2)) - 1) / mpc(1, 2))
row("linear", 2, 0, 1, "1e280*exp(x)", mpf(1e280) * (exp(mpc(1, 2)) - 1) / mpc(1, 2))

# Infinite ranges.
for w in (1e-9, 1e-3, 1, 1e9):
    row("sin", w, 0, "inf", "1/x", pi / 2)
    row("bessel-j", w, 0, "inf", "1", 1 / mpf(w))
    row("linear", w, 0, "inf", "1/sqrt(x)", sqrt(pi / w) * expj(pi / 4))
    row("quadratic", w, "-inf", "inf", "1", sqrt(pi / w) * expj(pi / 4))
row("cos", 0, "-inf", "inf", "1/(1+x^2)", pi)
row("cos", 0, 1, "inf", "x^-1.1", 1 / (mpf(1.1) - 1))
row("cos", 0, 0, "inf", "sin(x)/x", pi / 2)
row("cauchy", 2, "-inf", "inf", "1", 1j * pi * expj(1), c=0.5)
row("algebraic", 0, 0, "inf", "exp(-x)", factorial(100), alpha=100)
row("bessel-j", 3, 0, "inf", "x*exp(-x^2)", exp(-2.25) / 2)
row("bessel-j", 1e-200, 0, "inf", "exp(-x)", mpf(1e-200) / 2, nu=1)
row("bessel-y", 2, 0, "inf", "exp(-x)", -2 / pi * asinh(0.5) / sqrt(5))

# Integrals that have no value.
for w in (1, 1e9):
    for f in ("1/(1-x)", "(1-x)^-1.2", "(1-x)^-0.5+1e-12*(1-x)^-1.2", "(1-x)^-0.5+1e-9/(1-x)", "sin(log(1-x))/(1-x)",
              "1/((1-x)*log((1-x)/2))", "1/x", "1/(x*log(x/2))", "1/(x-0.3)^2", "sqrt(x-0.5)"):
        row("linear", w, 0, 1, f, None)
    for f in ("1", "x", "sqrt(x)", "1+exp(-x)", "log(1+x)", "exp(x)", "x/(1+x)"):
        row("cos", w, 0, "inf", f, None)
row("cos", 0, 1, "inf", "1/x", None)
row("cos", 0, 2, "inf", "1/(x*log(x))", None)
row("cos", 1, 1, "inf", "cos(x)/x", None)
row("quadratic", 1, 0, "inf", "x", None)
row("bessel-j", 1, 0, "inf", "sqrt(x)", None)
row("hankel", 1, 0, 1, "1", None, nu=1)
row("cauchy", 1, 0, 1, "1", None)
