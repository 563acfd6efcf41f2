"""Calls Filon from Python through JPype. Usage: from_numpy.py PATH/TO/filon.jar"""
import sys

import jpype
import jpype.imports
import numpy as np

# Debian's JPype does not find its own jar. Elsewhere that entry is ignored.
jars = [sys.argv[1], "/usr/share/java/org.jpype.jar"]
jpype.startJVM("--enable-native-access=ALL-UNNAMED", classpath=jars, convertStrings=True)
from org.filon.engine import Amplitude, Filon
from org.filon.formula import Integrand

filon = Filon.load()

# A formula runs inside Java, at full speed. Java's "with" is a keyword in Python, so it gains an underscore.
result = Integrand.of(filon, "besselj(0, k*x) * exp(-x)").with_("k", 1e6).integrate(0, np.inf)
print("formula:", result.value().re(), "+-", result.error(), result.status().label())

# NumPy arrays pass as double[], and columns of results come back as arrays.
x = np.linspace(0, 40, 4001)
omega = np.linspace(0, 100, 1001)
spectrum = filon.sweep(Amplitude.samples(x, np.exp(-x)), filon.kernel("linear"), 0, 40).at(omega)
values = np.array(spectrum.real()) + 1j * np.array(spectrum.imaginary())
errors = np.array(spectrum.errors())
print("samples:", values[10], "+-", errors[10])

# A Python function works too, though each call of it crosses from Java to Python.
weight = filon.kernel("algebraic").with_("alpha", -0.5)
root = filon.integrate(Amplitude.real(lambda t: np.exp(-t)), weight, 1000, 0, np.inf)
print("function:", root.value().re(), "+-", root.error(), root.status().label())

# All three have closed forms.
assert abs(result.value().re() - 1 / np.hypot(1, 1e6)) <= result.error()
assert np.all(abs(values - 1 / (1 - 1j * omega)) <= errors)
assert abs(root.value().re() - np.sqrt(np.pi / (1 - 1000j)).real) <= root.error()
