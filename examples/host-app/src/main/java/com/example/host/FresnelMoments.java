package com.example.host;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.MomentRequest;

/** ∫ exp(iωx²) dx over a panel, where two terms of its asymptotic series are enough. It counts the panels it serves. */
final class FresnelMoments implements InitialMomentProvider {
    /** Above this ωx², the third term is below the rounding of the phase. */
    private static final double LEAST_PHASE = 1e6;

    private final AtomicLong served = new AtomicLong();

    @Override
    public String kernel() {
        return "quadratic";
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        double omega = request.omega();
        double a = request.panel().from();
        double b = request.panel().to();
        if (count > 1 || !reaches(omega, a) || !reaches(omega, b)) {
            return Optional.empty();
        }
        served.incrementAndGet();
        Complex[] values = {fromZero(omega, b).minus(fromZero(omega, a))};
        // Rounding the phase ωx² costs an ulp of it, in a term of size 1/(2ωx).
        double[] errors = {Math.ulp(1.0) * (Math.abs(a) + Math.abs(b) + 8 / Math.sqrt(omega))};
        return Optional.of(InitialMoments.ofPowers(0, values, errors));
    }

    long served() {
        return served.get();
    }

    private static boolean reaches(double omega, double x) {
        return x == 0 || omega * x * x > LEAST_PHASE;
    }

    /** The integral from 0 to x: that over the half-line, less the tail beyond x by parts. */
    private static Complex fromZero(double omega, double x) {
        if (x == 0) {
            return Complex.ZERO;
        }
        double phase = omega * x * x;
        Complex halfLine = Complex.polar(Math.copySign(Math.sqrt(Math.PI / omega) / 2, x), Math.PI / 4);
        return halfLine.minus(Complex.polar(1 / (2 * omega * x), phase).times(new Complex(0.5 / phase, 1)));
    }
}
