"""Writes integrands.csv, from closed forms and from plain quadrature in mpmath. Every constant is taken as a double."""
import csv
from mpmath import *

mp.dps = 30
rows = []
oo = "inf"


def row(what, a, b, f, value, size=0):
    value = mpc(value)
    tolerance = "%.2e" % (1e-9 * max(abs(value), size))
    rows.append([what, a, b, f, repr(float(value.real)), repr(float(value.imag)), tolerance])


def diverges(a, b, f):
    rows.append(["diverges", a, b, f, "", "", ""])


def panels(f, a, b, count):
    with workdps(18):
        return quad(f, linspace(a, b, count + 1), method="gauss-legendre")


def sinusoid(w, a, b):
    """The integral of exp(iwx) from a to b."""
    return (expj(mpf(w) * b) - expj(mpf(w) * a)) / (j * w)


def chirp(w, a, b):
    """The integral of exp(iwx^2) from a to b."""
    s = sqrt(-j * mpf(w))
    return sqrt(pi) / (2 * s) * (erf(s * b) - erf(s * a))


m = mpf
row("exact", 0, 1, "sin(1e10*x)", sinusoid(1e10, 0, 1).imag)
row("exact", 0, 1, "cos(1e12*(x-0.3))", sinusoid(1e12, -m(0.3), 1 - m(0.3)).real)
row("exact", 0, 1, "cos(x+1e15)", sin(m(1e15) + 1) - sin(m(1e15)))
row("exact", 1, 1.000000001, "sin(1e10*x)", sinusoid(1e10, 1, m(1.000000001)).imag)
row("exact", 0, 1, "exp(1e11*i*(x-0.3)^2)", chirp(1e11, -m(0.3), 1 - m(0.3)))
c = (m(0.3) + m(0.7)) / 2
row("exact", 0, 1, "exp(1e11*i*((x-0.3)*(x-0.7)))", chirp(1e11, -c, 1 - c) * expj(-m(1e11) * (c - m(0.3))**2))
row("exact", "-inf", oo, "cos(1e9*(x^3/3-x))", 2 * pi * airyai(-m(1e9)**(m(2) / 3)) / cbrt(m(1e9)))
row("exact", 0, 1, "cos(1e10*x)*cos(0.1*x+1234.5)", sum((expj(s * m(1234.5)) * sinusoid(m(1e10) + s * m(0.1), 0, 1)).real for s in (1, -1)) / 2, 1e-10)
row("exact", 0, "2*pi", "exp(1e9*i*cos(x))", 2 * pi * besselj(0, 1e9))
row("exact", 0, 1, "sin(1e10*x)^3", (3 * sinusoid(1e10, 0, 1) - sinusoid(3e10, 0, 1)).imag / 4)
row("exact", 0, 1, "cos(1e9*x+sin(x))*(1e9+cos(x))", sin(m(1e9) + sin(1)))
row("exact", 0, 3, "cos(1e9*x+200*sin(x))*(1e9+200*cos(x))", sin(m(3e9) + 200 * sin(3)))

row("position", 0, oo, "exp(-x)/exp(i*1e5*x)", 1 / (1 + j * 1e5))
row("position", 0, oo, "exp(-x)*(e^(i*500*x))^-3", 1 / (1 + j * 1500))
row("position", 0, oo, "k=700; w=exp(i*k*x); exp(-x)*abs(1+w)^2", 2 + 2 / (1 + m(700)**2))
row("position", 0, oo, "abs(exp((3000*i-1)*x))", 1)
row("position", 0, oo, "conj(exp((3000*i-2)*x))", 1 / (2 + 3000 * j))
row("position", 0, oo, "im(hankel1(0,300*x))*exp(-x)", -2 / pi * asinh(1 / m(300)) / hypot(1, 300))
row("position", 0, oo, "cosh(i*4000*x)*exp(-3*x)", 3 / (9 + m(4000)**2), 1e-4)
row("position", 0, oo, "sin((900+i)*x)*exp(-2*x)", (900 + j) / (4 + (900 + j)**2))
row("position", 0, oo, "sinh((1+900*i)*x)*exp(-2*x)", (1 + 900 * j) / (4 - (1 + 900 * j)**2))
row("position", 0, oo, "expm1(i*800*x)*exp(-x)/x", -log(1 - 800 * j))
row("position", 1, 50, "x^(3000*i)", (m(50)**(3000 * j + 1) - 1) / (3000 * j + 1))
row("position", 0, oo, "2^((1000*i-1)*x)", 1 / ((1 - 1000 * j) * log(2)))
row("position", "-inf", oo, "exp(-(1-500*i)*(x+i/1000)^2)", sqrt(pi / (1 - 500 * j)))
row("position", "-inf", oo, "exp(x*(i*3-x*(1-900*i)))", sqrt(pi / (1 - 900 * j)) * exp(-9 / (4 * (1 - 900 * j))))
row("position", 0, 1, "cos(1e4*x)+sin(2e5*x)*3-x", sinusoid(1e4, 0, 1).real + 3 * sinusoid(2e5, 0, 1).imag - 0.5)
row("position", 3, -2, "sin(5000*x+1)", (expj(1) * sinusoid(5000, 3, -2)).imag)
row("position", 0, 1, "cos(1e6*x)^40", sum(binomial(40, k) * (sinusoid((40 - 2 * k) * 1e6, 0, 1) if k != 20 else 1) for k in range(41)).real / 2**40)

row("kinks", -1, 2, "cos(1e7*abs(x-0.3))", (sinusoid(1e7, 0, 1 + m(0.3)) + sinusoid(1e7, 0, 2 - m(0.3))).real)
row("kinks", -1, 2, "exp(i*1e6*max(x,0.5))", 1.5 * expj(5e5) + sinusoid(1e6, 0.5, 2))
row("kinks", "-inf", oo, "step(x-1)*step(2-x)*sin(1e8*x)", sinusoid(1e8, 1, 2).imag)
row("kinks", -2, 2, "sin(1e5*abs(x^2-1))", 2 * (expj(1e5) * chirp(-1e5, 0, 1) + expj(-1e5) * chirp(1e5, 1, 2)).imag)
row("kinks", 0, 10, "abs(sin(50*x))", (2 * 159 + 1 - cos(500 - 159 * pi)) / 50)
row("kinks", 0, oo, "abs(sin(x))*exp(-x)", coth(pi / 2) / 2)
row("kinks", 0, 3, "min(x^2,exp(-x))", (lambda r: r**3 / 3 + exp(-r) - exp(-3))(2 * lambertw(0.5)))
row("kinks", -1, 1, "arg(-1+i*x)*x", 2 * quad(lambda x: x * (pi - atan(x)), [0, 1]))
row("kinks", 0, 1, "step(1e-12-(x-0.4)^2)", 2 * sqrt(m(1e-12)), 1e-6 * 1e2)

row("bessel", "-inf", oo, "besselj(0,250*x)*exp(-abs(x))", 2 / hypot(1, 250))
row("bessel", -3, 1, "besselj(1,4000*x)", (besselj(0, 12000) - besselj(0, 4000)) / 4000)
row("bessel", 0, 2, "besselj(1,4e6*(x-0.7))", (besselj(0, 4e6 * m(0.7)) - besselj(0, 4e6 * (2 - m(0.7)))) / 4e6)
row("bessel", 0, 2, "besselj(1,7-3000*x)", (besselj(0, 5993) - besselj(0, 7)) / 3000)
row("bessel", 1, 2, "besselj(-1,5000*x)", (besselj(0, 10000) - besselj(0, 5000)) / 5000)
row("bessel", 1, 2, "x^(-1.5)*besselj(-2.5,800*x)", (2**-m(1.5) * besselj(-1.5, 1600) - besselj(-1.5, 800)) / 800)
row("bessel", 1, 2, "sphericaly(1,900*x)", (cos(m(1800)) / 1800 - cos(m(900)) / 900) / 900)
row("bessel", 1, 2, "hankel2(1,7e4*x)", (hankel2(0, 7e4) - hankel2(0, 14e4)) / 7e4)
row("bessel", -2, -1, "hankel1(1,600*x)", (hankel1(0, -1200) - hankel1(0, -600)) / 600)
row("bessel", -2, -1, "hankel2(1,600*x)+bessely(1,500*x)", (hankel2(0, -1200) - hankel2(0, -600)) / 600 + (bessely(0, -1000) - bessely(0, -500)) / 500)
row("bessel", "-inf", oo, "hankel1(0,1e6*abs(x-0.3))*exp(i*6e5*x)", 2 / m(8e5) * expj(6e5 * m(0.3)))
row("bessel", 1, 2, "besselk(1,(1-700*i)*x)", (besselk(0, 1 - 700 * j) - besselk(0, 2 - 1400 * j)) / (1 - 700 * j))
row("bessel", 1, 2, "besselk(1,(1+700*i)*x)", (besselk(0, 1 + 700 * j) - besselk(0, 2 + 1400 * j)) / (1 + 700 * j))
row("bessel", 0, 2, "besseli(1,(1+700*i)*x)", (besseli(0, 2 + 1400 * j) - 1) / (1 + 700 * j))
row("bessel", 1, 2, "hankel2(1,(700-2*i)*x)", (hankel2(0, 700 - 2 * j) - hankel2(0, 1400 - 4 * j)) / (700 - 2 * j))
row("bessel", 0, 2, "sphericalj(1,(700+2*i)*x)", (1 - sinc(1400 + 4 * j)) / (700 + 2 * j))
row("bessel", 0, "2*pi", "besselj(0,600*sin(x))", 2 * pi * besselj(0, 300)**2, 1e-2)
row("bessel", 0, oo, "x*besselj(0,400*x^2)", 1 / m(800))
row("bessel", 0, oo, "besselj(1,900*sqrt(x))*exp(-x)/sqrt(x)", 2 * (1 - exp(-m(900)**2 / 4)) / 900)
row("bessel", 0, oo, "besselj(0,3*x)*besselj(0,4*x)*besselj(0,5*x)*x", 1 / (12 * pi))
row("bessel", 0, oo, "sphericalj(2,30*x)*sphericalj(2,50*x)", pi / 10 * m(30)**2 / m(50)**3)
row("bessel", "-inf", oo, "sinc(1e5*(x-3))", pi / 1e5)
row("bessel", "-inf", oo, "sinc(x)*sinc(x/3)*sinc(x/5)", pi)
row("bessel", 0, oo, "sinc(40*x^2)", sqrt(pi / 80))
row("bessel", "-inf", oo, "airyai(5*x+1)", 0.2)
row("bessel", "-inf", oo, "airyai(x)*exp(x/2)", exp(m(1) / 24))
row("bessel", -200, 0, "airybi(x)*airyai(x)", (lambda g: g(0) - g(m(-200)))(lambda x: x * airyai(x) * airybi(x) - airyai(x, 1) * airybi(x, 1)))
row("named", 0, oo, "kernel(\"bessel-j\",5000,nu=2)*exp(-x)", (hypot(1, 5000) - 1)**2 / 5000**2 / hypot(1, 5000))
row("named", 0, 1, "re(kernel('polynomial',1e4,coefficients=[0,0,1]))", chirp(1e4, 0, 1).real)
row("named", 0, 1, "kernel(\"phase\",300,g=x^2)*kernel(\"quadratic\",700)", chirp(1000, 0, 1))
row("named", 0, 1, "abs(kernel(\"linear\",3)+2)", quad(lambda x: abs(expj(3 * x) + 2), [0, 1]))

row("periodic", 0, oo, "exp(cos(1e6*x))*exp(-x)", besseli(0, 1) + 2 * sum(besseli(n, 1) / (1 + (n * m(1e6))**2) for n in range(1, 20)))
row("periodic", 0, oo, "exp(-x)/(2+cos(500*x))", (1 + 2 * sum((sqrt(3) - 2)**n / (1 + (500 * n)**2) for n in range(1, 60))) / sqrt(3))
row("periodic", "-inf", oo, "sin(3*sin(x)+1)/(1+x^2)", pi * sin(1) * sum(besselj(n, 3) * exp(-abs(n)) for n in range(-30, 31)))
row("periodic", 0, 1, "exp(i*40*sin(1e9*x))", sum(besselj(n, 40) * (sinusoid(n * 1e9, 0, 1) if n else 1) for n in range(-90, 91)))
row("periodic", 0, oo, "(sin(x)^2-1/2)/sqrt(x)", -sqrt(pi) / 4)
row("periodic", 0, oo, "cos(cos(x)+sin(2*x))*exp(-x/50)", panels(lambda x: cos(cos(x) + sin(2 * x)) * exp(-x / 50), 0, 2 * pi, 8) / (1 - exp(-2 * pi / 50)))
row("periodic", 0, 1, "cos(1e4*cos(150*x))*sin(150*x)", (sin(m(1e4)) - sin(1e4 * cos(m(150)))) / 15e5, 1e-3)

row("apart", 0, oo, "sin(x)^3/x^3", 3 * pi / 8)
row("apart", 0, oo, "(1-cos(1e9*x))/x^2", pi / 2 * 1e9)
row("apart", 0, oo, "(cos(3*x)-cos(7e5*x))/x", log(m(7e5) / 3))
row("apart", 0, oo, "(cos(3*x)-exp(-x))/x", -log(3))
row("apart", 0, oo, "(x-sin(x))/x^3", pi / 4)
row("apart", 0, oo, "sin(x)/x^3-cos(x)/x^2", pi / 4)
row("apart", 0, oo, "(cos(x)-1+x^2/2)/x^4", pi / 12)
row("apart", 0, oo, "(1-cos(50*x))/x^2.9", -gamma(1 - m(2.9)) * sin(pi * m(2.9) / 2) * 50**(m(2.9) - 1))
row("apart", 0, oo, "(sin(x)-x*cos(x))/x^3.5", gamma(-2.5) * cos(1.75 * pi) - gamma(-1.5) * sin(1.25 * pi))
row("apart", 0, oo, "(1-besselj(0,x))/x^2", 1)
row("apart", 0, oo, "(1-sinc(x))/x^2", pi / 4)
row("apart", "-inf", oo, "(1-cos(2000*(x-5)))/(x-5)^2", 2000 * pi)
row("apart", "-inf", oo, "(cos(300*x)-cos(300*5))/(x-5)/(1+x^2)", (lambda c: (pi * exp(-m(300)) * -c / (1 + c**2) - pi * sin(300 * c) / (1 + c**2) + cos(300 * c) * pi * c / (1 + c**2)))(m(5)))
row("apart", "-inf", oo, "sin(pi*x)/(x*(1-x^2))", 2 * pi)
row("apart", 1e-7, oo, "(1-cos(40*x))/x^2", 20 * pi - 800 * m(1e-7))
row("apart", "-inf", oo, "(1-cos(40*x))/(x^2+1e-18)", pi * -expm1(-40 * sqrt(m(1e-18))) / sqrt(m(1e-18)))
row("apart", 0, oo, "(1-cos(1e-3*x))*cos(1e4*x)/x^2+exp(-x)", 1)
row("apart", 0, oo, "(1-cos(sqrt(x)))/x^1.5", pi)
row("apart", 0, oo, "sin(1/x)/x", pi / 2)
row("apart", 0, oo, "1-cos(300/x)", 150 * pi)
row("apart", -1, 1, "cos(200/x)", 2 * (cos(m(200)) + 200 * (si(200) - pi / 2)))
row("apart", 0, oo, "re((exp(i*x)-1-i*x)/x^2)", -pi / 2)
row("apart", 0, 1, "1/sin(x)-1/x", log(2 * tan(0.5)))
row("apart", 0, oo, "(1/(exp(x)-1)-1/x+1/2)*exp(-x)/x", 1 - log(2 * pi) / 2)
row("apart", 0, 1, "log(cos(x))/x^2", quad(lambda x: log1p(-2 * sin(x / 2)**2) / x**2, [0, 1]))
row("apart", 1, oo, "besselj(0.5,x)^2-1/(pi*x)", ci(2) / pi)
row("apart", 0, oo, "(sin(x)*sin(x+1)-cos(1)/2)/(1+x)", -(expj(-1) * (-ci(2) + j * (pi / 2 - si(2)))).real / 2)
row("apart", 0, oo, "x*exp(i*30*sqrt(7-x^2))/sqrt(7-x^2)*besselj(0,40*x)", -j * expj(50 * sqrt(7)) / 50)
row("apart", 0, 1, "cos(5000*sqrt(1-x^2))/sqrt(1-x^2)", pi / 2 * besselj(0, 5000))
row("apart", 0, oo, "exp(-x)*sin(300*sqrt(x))/x", pi * erf(150))
for a, b, f in [(0, oo, "(1+cos(500*x))/x^2"), (0, oo, "sin(x)^2/x"), (0, oo, "cos(x)"), (0, oo, "x*sin(3*x)*cos(x)"), (0, 1, "(1-cos(500*x))/x^3"),
                (0, oo, "besselj(0,x)^2"), (-1, 1, "cos(500*x)/x"), (0, oo, "exp(cos(x))/(1+x)"), (0, oo, "re(exp(i*x)/x)"), (-1, 1, "sqrt(x)*cos(500*x)")]:
    diverges(a, b, f)

row("lines", 0, oo, "exp(-(x-2000)^2)", sqrt(pi))
row("lines", 0, 100, "1+exp(-100*(x-30)^2)", 100 + sqrt(pi) / 10)
row("lines", 0, oo, "exp(-x)+exp(-((x-2000)/0.01)^8)", 1 + 2 * m(0.01) * gamma(m(9) / 8))
row("lines", 0, oo, "exp(-x)+exp(-x^2+400*x-40000)", 1 + sqrt(pi))
row("lines", 0, oo, "exp(-x)+1/exp((x-900)^2)", 1 + sqrt(pi))
row("lines", 0, oo, "exp(-(log(x)-20)^2/1e-6)/x", sqrt(pi * m(1e-6)))
row("lines", "-inf", oo, "sech(50*(x+7e3))^2+2^(-(x-300)^2)", m(1) / 25 + sqrt(pi / log(2)))
row("lines", 0, oo, "tanh(x-5000)-tanh(x-5003)", 6)
row("lines", 0, oo, "erfc(x-7000)*erfc(6990-x)", 40)
row("lines", 0, oo, "(x-500)^2*exp(-(x-500)^2)", sqrt(pi) / 2)
row("lines", 0, oo, "(1+(x-3e4)^2)^-50", beta(0.5, 49.5))
row("lines", 0, 1, "1+1e-14/((x-0.37)^2+1e-16)", 1 + m(1e-14) / 1e-8 * (atan((1 - m(0.37)) / 1e-8) + atan(m(0.37) / 1e-8)))
row("lines", 0, 1, "1+1e-15*(x-0.37)^2/((x-0.37)^2+1e-8)^3", 1 + m(1e-15) * pi / 8 * 1e12)
row("lines", "-inf", oo, "im(1/(x-4000-1e-3*i))", pi)
row("lines", 0, 1, "1+1e6*x*exp(-1e12*x^2)", 1 + m(5e-7))
row("lines", 0, "6*pi", "exp(1e6*(cos(x-1)-1))", 6 * pi * besseli(0, 1e6) * exp(-m(1e6)))
row("lines", 0, 10, "1+sin(x)^100000", 10 + 3 * beta(0.5, 50000.5))
row("lines", 0, oo, "exp(-(x-5e4)^2)*cos(3*x)", sqrt(pi) * exp(-m(9) / 4) * cos(m(15e4)))
row("lines", 0, oo, "exp(-x)+exp(-(sqrt(x)-100)^2*1e4)/sqrt(x)", 1 + sqrt(pi) / 50)
row("lines", 0, oo, "exp(-x)+exp(-abs(x-1e4)*100)", 1.02)
row("lines", 0, 1, "1+x^2000*(1-x)^30000*gamma(32002)/gamma(2001)/gamma(30001)", 2)
row("lines", 0, oo, "exp(-x)+exp(-x^2)*exp(400*x)/exp(40000)", 1 + sqrt(pi))

row("overflow", 0, oo, "cosh(4.9*x)/sinh(5*x)*x", pi**2 / 100 / cos(pi * m(4.9) / 10)**2)
row("overflow", 0, oo, "x^2*exp(20*x)/(exp(20*x)-1)^2", pi**2 / 3 / 8000)
row("overflow", 0, oo, "x^500*exp(-x)/gamma(501)", 1)
row("overflow", 0, oo, "x^5000*exp(-x)/gamma(5001)", 1)
row("overflow", 0, oo, "besselk(0,x)*exp(0.999*x)", acos(-m(0.999)) / sqrt(1 - m(0.999)**2))
row("overflow", 0, oo, "besseli(0,x)*exp(-1.001*x)", 1 / sqrt(m(1.001)**2 - 1))
row("overflow", 0, oo, "x*besseli(1,x)*besselk(1,1.01*x)", 1 / m(1.01) / (m(1.01)**2 - 1))
row("overflow", 0, oo, "exp(x^2)*erfc(x)*exp(-x/20)", quad(lambda t: 2 / sqrt(pi) * exp(-t * t) / (2 * t + m(1) / 20), [0, 0.1, 1, 10]))
row("overflow", 0, oo, "log(1+exp(x))*exp(-x/500)", 500**2 + quad(lambda x: log1p(exp(-x)) * exp(-x / 500), [0, 5, 20, 80]))
row("overflow", 0, oo, "abs(gamma(1+i*x))^2*exp(3.1*x)", quad(lambda x: pi * x / sinh(pi * x) * exp(m(3.1) * x), [0, 1, 10, 100, 400, 2000]))
row("overflow", 0, 1, "exp(1000)/exp(999)*x", e / 2)

row("tangent", 0, "pi/2", "sin(730*tan(x))/tan(x)", pi / 2 * (1 - exp(-730)))
row("tangent", 0, "pi/2", "cos(3*tan(x))", pi / 2 * exp(-3))
row("overflow", 0, oo, "exp(-x)*sin(x/512)^20", factorial(20) / fprod(512**2 + 4 * k * k for k in range(1, 11)))
row("grating", 0, "pi", "(sin(2000*x)/sin(x))^2", 2000 * pi)
row("grating", 0, "pi", "sin(31417*x)/sin(x)", pi)
row("grating", 0.5, 1.5, "(sin(31416*pi*x)/sin(pi*x))^2", 31416)
row("exponential argument", 0, oo, "besselj(0,cosh(x))", -pi / 2 * besselj(0, 0.5) * bessely(0, 0.5))
row("exponential argument", "-inf", oo, "besselj(1,0.003*exp(x))", 1)
row("exponential argument", "-inf", oo, "sin(exp(x))*cos(3*x)", (gamma(3 * j) * sin(1.5 * j * pi)).real)
diverges(0, oo, "exp(i*exp(x))*exp(x)")
diverges(0, oo, "besselj(0,exp(x))*exp(1.6*x)")

row("exact", 0, 1, "cos(200*((x+1e16)-9999999999999998))", (sin(600) - sin(400)) / 200)
row("exact", 0, oo, "cos(x^3/3-10000*x)", pi * airyai(-10000))
row("shifted phase", 344, oo, "cos(2.723*(x-344)^2-0.5838/(x-344)^2)", sqrt(pi / 8 / m(2.723)) * exp(-2 * sqrt(m(2.723) * m(0.5838))))
row("underflow", "-inf", -1, "1/bessely(0,exp(x))^2", quad(lambda t: 1 / (t * bessely(0, exp(-1 / t)))**2, [0, 0.01, 0.1, 1]))
row("underflow", 0.5, 1, "besselj(160,x)*bessely(100,x)", quad(lambda x: besselj(160, x) * bessely(100, x) * 1e150, linspace(0.5, 1, 9)) / 1e150)
diverges(0, oo, "log(exp(x))^3*exp(x)/exp(x)")
diverges(0, oo, "sin(sqrt(x))/sqrt(x)")
diverges(0, oo, "besselj(1,sqrt(x))")
diverges(0, oo, "airyai(-x)+1/sqrt(1+x)")
diverges(1, "2*pi", "bessely(1,200*sin(x/2))")

with open("integrands.csv", "w", newline="") as table:
    csv.writer(table, lineterminator="\n").writerows([["what", "a", "b", "f", "ref_re", "ref_im", "tolerance"]] + rows)
