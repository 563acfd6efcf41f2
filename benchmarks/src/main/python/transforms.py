"""Times SciPy's chirp-z transform or FFTLog on one workload, on one thread, with all its set-up.

    transforms.py WORKLOAD SECONDS

It prints what Peer.java reads; Transforms.java defines the same integrals. Neither method estimates its error.
FFTLog's length, offset and bias were tuned with the answer in hand.
"""
import ctypes
import math
import sys
import time

try:
    import numpy as np
    from scipy import fft, interpolate, signal
except ImportError as missing:
    sys.exit(f"benchmarks: {missing}; on Debian or Ubuntu, run 'apt-get install python3-scipy', or set PYTHON")

ROUNDS = 5


def keep_freed_memory():
    """Stops glibc from handing arrays back to the system, whose page faults would cost SciPy most of its time."""
    trim_threshold, mmap_threshold = -1, -3
    mallopt = getattr(ctypes.CDLL(None), "mallopt", None)
    if mallopt:
        mallopt(trim_threshold, 2**30)
        mallopt(mmap_threshold, 2**30)


def table(count):
    """The trapezoid rule for a damped cosine on [0, 40], at `count` even frequencies below Nyquist's."""
    x, step = np.linspace(0, 40, count, retstep=True)
    y = np.exp(-x / 10) * np.cos(7 * x)

    def transform():
        terms = step * y
        terms[[0, -1]] /= 2
        return np.conj(signal.zoom_fft(terms, 0.5, count, fs=1))

    return transform, np.arange(count) * (math.pi / (step * count)), count


def hankel(amplitude, bias, evaluations):
    """The transform with J0 at the middle 1,000 of 4,096 logarithmic frequencies; the rest keep aliasing away."""
    length, wanted, offset = 4096, 1000, -8.0
    step = math.log(1e6) / (wanted - 1)
    middle = slice((length - wanted) // 2, (length + wanted) // 2)

    def transform():
        omega = np.exp(step * (np.arange(length) - (length - 1) / 2))
        values = fft.fht(amplitude(math.exp(offset) * omega), step, mu=0, offset=offset, bias=bias)
        return values[middle] / omega[middle]

    return transform, np.geomspace(1e-3, 1e3, wanted), evaluations or length


def hankel_table():
    k = np.geomspace(1e-6, 100, 1000)
    q = k / 0.2
    quartic = 1 + 3.89 * q + (16.1 * q) ** 2 + (5.46 * q) ** 3 + (6.71 * q) ** 4
    wiggles = 1 + 0.05 * np.sin(105 * k) * np.exp(-((k / 0.15) ** 2))
    power = k**1.965 * (np.log1p(2.34 * q) / (2.34 * q)) ** 2 / np.sqrt(quartic) * wiggles * np.exp(-((k / 18) ** 2))

    def interpolated(x):
        inside = (k[0] <= x) & (x <= k[-1])
        values = np.zeros_like(x)
        values[inside] = np.exp(interpolate.CubicSpline(np.log(k), np.log(power))(np.log(x[inside])))
        return values

    return hankel(interpolated, 0, len(k))


WORKLOADS = {
    "table": lambda: table(10_000),
    "table-large": lambda: table(100_000),
    "hankel-log": lambda: hankel(lambda x: x * np.exp(-x), -0.25, None),
    "hankel-table": hankel_table,
}


def time_round(call, seconds):
    start, calls = time.perf_counter(), 0
    while True:
        call()
        calls += 1
        elapsed = time.perf_counter() - start
        if elapsed >= seconds:
            return 1e9 * elapsed / calls


def main(name, seconds):
    keep_freed_memory()
    transform, omegas, evaluations = WORKLOADS[name]()
    print(min(time_round(transform, float(seconds) / ROUNDS) for _ in range(ROUNDS)), evaluations)
    for omega, value in zip(omegas.tolist(), transform().tolist()):
        print(omega, value.real, value.imag, "NaN")


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in WORKLOADS:
        sys.exit(f"usage: transforms.py {'|'.join(WORKLOADS)} SECONDS")
    main(*sys.argv[1:])
