"""Writes the made-up data of docs/recipes.md, and the values that RecipesTest holds the recipes to.

The values come from the functions behind the data, by closed forms or by SciPy's and mpmath's quadrature.
Run it from the root of the checkout.
"""
import mpmath as mp
import numpy as np
from scipy.integrate import quad
from scipy.interpolate import CubicSpline

expected = []


def expect(recipe, first, value, sigma=""):
    expected.append(f"{recipe},{first},{float(value)!r},{sigma}")


def power(k):
    return 4.3e7 * k / (1 + (k / 0.02) ** 2) ** 2


k = np.logspace(-4, 2, 241)
np.savetxt("docs/data/power.dat", np.c_[k, power(k)], "%.9e", header="Made up: P = 4.3e7 k/(1 + (k/0.02)^2)^2\nk P")
for r in (1, 10, 100):
    # The integrand is odd in k, so it is turned on to a ray that passes clear of the pole at 0.02i.
    ray = mp.expjpi(0.25)
    value = mp.quad(lambda t: ray * ray * t * power(ray * t) * mp.exp(1j * ray * t * r), [0, 0.01, 0.1, 1, 10, 100, mp.inf])
    expect("correlation", r, value.imag / (2 * mp.pi**2 * r))


def top_hat(k):
    z = 8 * k
    return k * k * power(k) * (3 * (mp.sin(z) - z * mp.cos(z)) / z**3) ** 2 / (2 * mp.pi**2)


with mp.workdps(30):
    expect("variance", "", mp.quad(top_hat, [1e-7, 0.01, 0.03, 0.1] + list(np.arange(0.25, 100, 0.25)), method="gauss-legendre"))


def structure(q):
    return 1 + 4 * np.sinc(2.5 * q / np.pi) * np.exp(-0.005 * q * q)


q = np.linspace(0.5, 25, 246)
bars = 0.002 + 0.0002 * q
np.savetxt("docs/data/structure.dat", np.c_[q, structure(q), bars], ["%.1f", "%.9f", "%.5f"],
           header="Made up: S = 1 + 4 sinc(2.5 Q) exp(-0.005 Q^2)\nQ S dS")
nodes, weights = np.polynomial.legendre.leggauss(8)
points = (q[:-1, None] + 0.05 * (1 + nodes)).ravel()
cardinal = CubicSpline(q, np.eye(len(q)))(points)
for r in (1, 2.5, 4):
    def weight(q):
        return 2 / np.pi * q * np.sinc(q / 25) * np.sin(r * q)
    shares = (0.05 * np.tile(weights, len(q) - 1) * weight(points)) @ cardinal
    expect("pairs", r, quad(lambda q: weight(q) * (structure(q) - 1), 0.5, 25, limit=500, epsabs=1e-12)[0],
           repr(float(np.linalg.norm(shares * bars))))


def susceptibility(w):
    return 9 / (4 - w * w - 1j * w)


w = np.logspace(-2, 3, 401)
np.savetxt("docs/data/absorption.dat", np.c_[w, susceptibility(w).imag], "%.9e",
           header="Made up: eps = 1 + 9/(4 - w^2 - i w)\nw eps2")
for c in (0.5, 1, 2, 3, 4):
    expect("dispersion", c, susceptibility(c).real)

with open("docs/data/autocorrelation.dat", "w") as file:
    file.write("# Made up: C = exp(-t/0.1) cos(2 pi 5 t), for t = 0.005 TimeDelta; the first block has 0.9 C\n")
    file.write("# Index TimeDelta Ncount C\n")
    for step, share, count in ((1000, 0.9, 41), (2000, 1, 401)):
        file.write(f"{step} {count}\n")
        for n in range(count):
            file.write(f"{n + 1} {n} {step - n} {share * np.exp(-0.05 * n) * np.cos(0.05 * np.pi * n):.9e}\n")
for f in (0, 5, 20):
    rates = [10 - 2j * np.pi * (f + side) for side in (5, -5)]
    expect("spectrum", f, sum(2 * (1 - np.exp(-2 * rate)) / rate for rate in rates).real)


def heston(u, kappa=1.5, theta=0.04, sigma=0.5, rho=-0.7, v0=0.03):
    b = kappa - 1j * rho * sigma * u
    d = mp.sqrt(b * b + sigma**2 * (u * u + 1j * u))
    denominator = mp.cosh(d / 2) + b / d * mp.sinh(d / 2)
    # The logarithm of the denominator, on the branch that is continuous in u.
    logarithm = d / 2 + mp.log(denominator * mp.exp(-d / 2))
    return mp.exp(kappa * theta / sigma**2 * (b - 2 * logarithm) - v0 * (u * u + 1j * u) * mp.sinh(d / 2) / (d * denominator))


for strike in (80, 100, 120):
    # Gil-Pelaez's two probabilities, where the recipe uses Lewis's one integral.
    def probability(shift):
        def integrand(u):
            return (mp.exp(1j * u * mp.log(100 / strike)) * heston(u - shift) / (1j * u)).real
        return 0.5 + mp.quad(integrand, [0, 1, 3] + list(range(10, 400, 10)), method="gauss-legendre") / mp.pi
    expect("option", strike, 100 * probability(1j) - strike * probability(0))

with open("cli/src/test/resources/recipes.csv", "w") as file:
    file.write("# Written by docs/data/make.py\nrecipe,at,value,sigma\n" + "\n".join(expected) + "\n")
