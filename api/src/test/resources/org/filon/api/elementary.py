"""Writes elementary.csv from Python's cmath, which has the branch cuts of ISO C: python3 elementary.py > elementary.csv"""
import cmath

POINTS = [(0.3, 0.4), (-2.5, 1.5), (1.0, 1e-9), (1e-200, -3e-200), (1e300, -1.5e308), (710.0, 0.8), (-0.8, -710.0)]
CUTS = [(-2.0, 0.0), (-2.0, -0.0), (2.0, -0.0), (-0.5, -0.0), (0.0, 2.0), (-0.0, 2.0), (-0.0, -2.0)]

print("# Made by elementary.py: function, argument, value.")
for name in "exp log sqrt sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh".split():
    for x, y in POINTS + CUTS:
        try:
            value = getattr(cmath, name)(complex(x, y))
        except OverflowError:
            continue
        print(f"{name},{x!r},{y!r},{value.real!r},{value.imag!r}")
