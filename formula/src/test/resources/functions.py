"""Writes functions.csv: values and derivatives of the special functions of the formula language, from mpmath."""
import csv
import random
from mpmath import *

mp.dps = 40
random.seed(1)
spherical = lambda f: lambda n, z: sqrt(pi / 2) / sqrt(z) * f(n + mpf(0.5), z)
ONE = dict(expm1=expm1, log1p=log1p, coth=coth, sech=sech, csch=csch, asinh=asinh, acosh=acosh, atanh=atanh, gamma=gamma,
           loggamma=loggamma, erf=erf, erfc=erfc, airyai=airyai, airybi=airybi, sinc=sinc, arg=arg, conj=conj)
TWO = dict(besselj=besselj, bessely=bessely, hankel1=hankel1, hankel2=hankel2, besseli=besseli, besselk=besselk,
           sphericalj=spherical(besselj), sphericaly=spherical(bessely))
rows = []


def add(text, f, x, orders):
    for order in orders:
        value = mpc(diff(f, x, order, h=mpf(10)**-12) if order else f(mpf(x)))
        rows.append([text, x, order, repr(float(value.real)), repr(float(value.imag))])


cases = [(name + "(%s)", f) for name, f in ONE.items()]
cases += [("%s(%s,%%s)" % (name, nu), lambda z, f=f, nu=nu: f(mpf(nu), z)) for name, f in TWO.items() for nu in (2, -0.3)]
for form, f in cases:
    for x in (0.002, 0.7, 6.5, -2.25):
        if form.startswith("atanh") and x > 1:
            continue  # On this cut mpmath takes the value from below, and Filon that from above.
        add(form % "x" + "+0*i", f, x, (0,) if x < 0.1 or form.startswith("arg") else (0, 1, 3))
    for trial in range(4 if "," in form else 16):
        size = 10**random.uniform(-3, 1.2)
        c = complex(float("%.3g" % random.gauss(0, size)), float("%.3g" % random.gauss(0, size)))
        add(form % "(%r+%r*i)*x" % (c.real, c.imag), lambda x: f(mpc(c) * x), 1, (0, 2) if 0.3 < abs(c) < 4 and "conj" not in form and "arg" not in form else (0,))
for x, y in [(0.99, 6.9), (1, 0.1), (1.01, 6.8), (0.01, 7.1), (-0.3, 9.9), (-20.4, 0.5), (-7.5, -10.1)]:
    for name in ("erf", "erfc", "loggamma", "gamma"):
        add("%s(x+%r*i)" % (name, y), lambda t: ONE[name](mpc(t, y)), x, (0,))
with open("functions.csv", "w", newline="") as table:
    csv.writer(table, lineterminator="\n").writerows(row for row in rows if 1e-300 < abs(complex(float(row[3]), float(row[4]))) < 1e300)
