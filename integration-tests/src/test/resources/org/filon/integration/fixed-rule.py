"""Writes fixed-rule.csv: python3 fixed-rule.py > fixed-rule.csv"""

import mpmath as mp

mp.mp.dps = 60


def amplitude(x):
    return x / (1 + x**2) + 1 / (1 + x**4)


def moment(k, omega):
    """The integral of x^k sign(x) |x|^(-1/4) exp(i omega x) from -1 to 1."""
    p = k + mp.mpf(3) / 4
    return (mp.hyp1f1(p, p + 1, 1j * omega) - (-1) ** k * mp.hyp1f1(p, p + 1, -1j * omega)) / p


print(f"# Made by fixed-rule.py, with mpmath {mp.__version__}.")
print("# nu,s,omega,re,im")
for nu, s in [(1, 0), (1, 1), (1, 4), (3, 2), (5, 0), (5, 1), (5, 2), (7, 3), (13, 2)]:
    conditions = [(mp.cospi(mp.mpf(j) / (nu + 1)), 0) for j in range(nu + 2)]
    conditions += [(mp.mpf(x), j) for x in (-1, 0, 1) for j in range(1, s + 1)]
    powers = range(len(conditions))
    matrix = [[mp.ff(k, j) * x ** (k - j) if k >= j else 0 for k in powers] for x, j in conditions]
    coefficients = mp.lu_solve(matrix, [mp.diff(amplitude, x, j) for x, j in conditions])
    for omega in (3, 100):
        value = sum(coefficients[k] * moment(k, omega) for k in powers)
        print(nu, s, omega, mp.nstr(value.real, 17), mp.nstr(value.imag, 17), sep=",")
