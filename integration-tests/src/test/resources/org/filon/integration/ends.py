"""Writes seeded random integrals with singular ends and infinite tails, from closed forms: ends.py 3 2024 > ends.csv."""
import csv
import random
import sys

from mpmath import besselj, beta, diff, ellipk, exp, expint, expj, gamma, hyp1f1, j, mp, mpf, pi, rgamma, sin, sinh, sqrt

mp.dps = 40


def uniform(low, high):
    return float(f"{random.uniform(low, high):.4g}")


def scale(low, high):
    """A number whose common logarithm is uniform."""
    return float(f"{10 ** random.uniform(low, high):.4g}")


def power(s, w):
    """The integral of x^(s-1) exp(iwx) over the half-line, continued in s."""
    return gamma(s) * (-j * mpf(w)) ** -s


def mellin_bessel(s, nu, w):
    return 2 ** (s - 1) * mpf(w) ** -s * gamma((nu + s) / 2) * rgamma((nu - s) / 2 + 1)


def beta_wave(p, q, w, length):
    """The integral of x^p (length - x)^q exp(iwx) from 0 to the length."""
    return mpf(length) ** (p + q + 1) * beta(p + 1, q + 1) * hyp1f1(p + 1, p + q + 2, j * w * mpf(length))


def rounded_sine():
    p, k = uniform(-0.9, -0.05), random.choice([1, 2, 3, 7])
    w = random.choice([0, scale(-1, 2)])
    value = pi * expj(w * pi / (2 * k)) * gamma(p + 1) * rgamma(1 + (mpf(p) + mpf(w) / k) / 2) * rgamma(1 + (mpf(p) - mpf(w) / k) / 2) / 2 ** mpf(p) / k
    return dict(kernel="linear", omega=w, a=0, b=f"pi/{k}", f=f"sin({k}*x)^({p})"), value


def pendulum():
    angle = uniform(0.05, 3)
    return dict(kernel="cos", omega=0, a=0, b=angle, f=f"1/sqrt(cos(x)-cos({angle}))"), sqrt(2) * ellipk(sin(mpf(angle) / 2) ** 2)


def rounded_root():
    square, p, w = uniform(0.3, 30), uniform(-0.9, 0.4), scale(-1, 5)
    r, nu = sqrt(square), mpf(p) + 0.5
    value = sqrt(pi) * gamma(nu + 0.5) * (2 * r / w) ** nu * besselj(nu, w * r) / 2
    return dict(kernel="cos", omega=w, a=0, b=f"sqrt({square})", f=f"({square}-x^2)^({p})"), value


def sommerfeld():
    square, z, rho = uniform(0.3, 9), uniform(0.2, 3), scale(-1, 1.5)
    root, distance = f"sqrt({square}-x^2+0*i)", sqrt(mpf(z) ** 2 + mpf(rho) ** 2)
    return dict(kernel="bessel-j", omega=rho, a=0, b="inf", f=f"x*exp(i*{z}*{root})/{root}"), -j * expj(sqrt(square) * distance) / distance


def both_ends():
    p, q, w, a, length = uniform(-0.98, 0.9), uniform(-0.98, 0.9), scale(-1, 9), random.choice([0, 1, -3, 40]), random.choice([0.5, 1, 3, 10])
    return dict(kernel="linear", omega=w, a=a, b=a + length, f=f"(x-({a}))^({p})*({a + length}-x)^({q})"), expj(mpf(w) * a) * beta_wave(mpf(p), mpf(q), w, length)


def inner_point():
    p, w, c = uniform(-0.95, -0.05), scale(-1, 7), uniform(0.05, 0.95)
    value = beta_wave(0, mpf(p), w, c) + expj(mpf(w) * c) * beta_wave(mpf(p), 0, w, 1 - mpf(c))
    return dict(kernel="linear", omega=w, a=0, b=1, f=f"abs(x-{c})^({p})"), value


def weighted_log():
    p, q, w = uniform(-0.9, 2), uniform(-0.985, 0), random.choice([0, scale(-1, 5)])
    return dict(kernel="jacobi", omega=w, a=0, b=1, f="log(1-x)", alpha=p, beta=q), diff(lambda t: beta_wave(mpf(p), t, w, 1), mpf(q))


def strong_sine():
    p, w = uniform(-1.98, -0.03), scale(-6, 8)
    return dict(kernel="sin", omega=w, a=0, b="inf", f=f"x^({p})"), power(mpf(p) + 1, w).imag


def power_log():
    p, w = uniform(-0.95, -0.1), scale(-4, 6)
    return dict(kernel="linear", omega=w, a=0, b="inf", f=f"x^({p})*log(x)"), diff(lambda s: power(s, w), mpf(p) + 1)


def bessel_power():
    nu, w = uniform(0, 12), scale(-4, 6)
    p = uniform(-nu - 0.95, 0.45)
    return dict(kernel="bessel-j", omega=w, a=0, b="inf", f=f"x^({p})", nu=nu), mellin_bessel(mpf(p) + 1, mpf(nu), w)


def drowning_log():
    c, w = scale(-1, 1), random.choice([0, scale(-3, 2)])
    return dict(kernel="cos", omega=w, a=0, b="inf", f=f"log(1+{c}^2/x^2)"), pi * (1 - exp(-mpf(c) * w)) / w if w else pi * c


def drowning_root():
    c, w = scale(-1, 1), scale(-2, 1)
    return dict(kernel="bessel-j", omega=w, a=0, b="inf", f=f"1-x/sqrt(x^2+{c}^2)"), (1 - exp(-mpf(c) * w)) / w


def exponential_phase():
    s, w = uniform(0.05, 0.9), scale(-2, 3)
    return dict(kernel="phase", omega=w, a=0, b="inf", f=f"exp({s}*x)", g="exp(x)"), expint(1 - mpf(s), -j * w)


def logarithmic_phase():
    p, w = uniform(1.02, 3), scale(-1.5, 3)
    return dict(kernel="phase", omega=w, a=1, b="inf", f=f"x^(-{p})", g="log(x)"), 1 / (mpf(p) - 1 - j * w)


def power_phase():
    r, w = random.choice([2, 3, 4]), scale(-3, 4)
    p = uniform(-0.9, r - 1.1)
    return dict(kernel="monomial", omega=w, a=0, b="inf", f=f"x^({p})", r=r), power((mpf(p) + 1) / r, w) / r


def reciprocal_phase():
    p, w = uniform(-1.9, 1), scale(-2, 3)
    return dict(kernel="phase", omega=w, a=0, b=1, f=f"x^({p})", g="1/x"), expint(mpf(p) + 2, -j * w)


def phase_with_log():
    """With u = g(x) the integrand is exp((s + iw)u), or exp(-(s - iw)u) where g is infinite."""
    s, w = uniform(0.1, 2), scale(-1, 3)
    if random.random() < 0.5:
        return dict(kernel="phase", omega=w, a=0, b=2, f=f"(1+log(x))*exp({s}*x*log(x))", g="x*log(x)"), (4 ** (s + j * w) - 1) / (s + j * w)
    return dict(kernel="phase", omega=w, a=0, b=1, f=f"(1-log(x))/x^2/(1-log(x)/x)^{s}", g="log(x)/x"), expj(w) * expint(mpf(s), j * w)


def slow_power():
    p, c = uniform(1.02, 2.5), scale(-2, 3)
    return dict(kernel="cos", omega=0, a=0, b="inf", f=f"(x+{c})^(-{p})"), mpf(c) ** (1 - mpf(p)) / (mpf(p) - 1)


def slow_wave():
    p, w = uniform(0.05, 2.5), scale(-12, 3)
    return dict(kernel="linear", omega=w, a=1, b="inf", f=f"x^(-{p})"), expint(mpf(p), -j * w)


def steady_part():
    """The Hankel kernel at beta = -1 has stopped oscillating."""
    s, w = uniform(0.05, 0.47), scale(-2, 4)
    value = 2 / (j * pi) * sqrt(pi) * (-2 * j * w) ** -mpf(s) * gamma(s) ** 2 * rgamma(s + mpf(0.5)) * gamma(0.5 - mpf(s)) * gamma(0.5 + mpf(s)) / pi
    return dict(kernel="hankel", omega=w, a=0, b="inf", f=f"x^({s}-1)", beta=-1), value


def overflow():
    c, w = scale(-1, 3.5), random.choice([0, scale(-1, 0.5)])
    end = random.choice(["inf", 5000 / c])
    t = pi * w
    value = mpf(1) / (2 * c) * (t / sinh(t) if w else 1)
    return dict(kernel="cos", omega=repr(w * c), a=0, b=end, f=f"exp({c}*x)/(exp({c}*x)+1)^2"), value


def far_line():
    centre = scale(1, 8)
    width = float(f"{centre * scale(-5, -1):.4g}")
    w = float(f"{scale(-3, 0.5) / width:.4g}")
    return dict(kernel="linear", omega=w, a="-inf", b="inf", f=f"1/((x-{centre})^2+{width}^2)"), pi / width * exp(-mpf(w) * width) * expj(mpf(w) * centre)


def abel_power():
    p, w = uniform(0, 2), scale(-3, 6)
    if random.random() < 0.5:
        return dict(kernel="linear", omega=w, a=0, b="inf", f=f"x^{p}", abel=1), power(mpf(p) + 1, w)
    nu = uniform(0, 6)
    return dict(kernel="bessel-j", omega=w, a=0, b="inf", f=f"x^{p}", nu=nu, abel=1), mellin_bessel(mpf(p) + 1, mpf(nu), w)


KINDS = [rounded_sine, pendulum, rounded_root, sommerfeld, both_ends, inner_point, weighted_log, strong_sine, power_log,
         bessel_power, drowning_log, drowning_root, exponential_phase, logarithmic_phase, power_phase, reciprocal_phase,
         phase_with_log, slow_power, slow_wave, steady_part, overflow, far_line, abel_power]

random.seed(int(sys.argv[1]))
table = csv.DictWriter(sys.stdout, "what kernel omega a b f alpha beta nu r g abel ref_re ref_im tolerance".split(), lineterminator="\n", extrasaction="ignore")
table.writeheader()
for k in range(int(sys.argv[2])):
    kind = KINDS[k % len(KINDS)]
    row, value = kind()
    value = complex(value)
    table.writerow(dict(row, what=kind.__name__, ref_re=repr(value.real), ref_im=repr(value.imag), tolerance=f"{1e-8 * abs(value):.2e}"))
