package org.filon.benchmarks;

import java.util.function.Supplier;
import org.filon.engine.Filon;

/** The integrals on which Filon is held against GSL. Each call has a new frequency in [ω, 2ω), on one thread. */
enum Workload implements Timed {
    COS_EASY("cos", 1e3, "cos-easy"),
    COS_LOW("cos", 10, "cos"),
    COS("cos", 1e3, "cos"),
    SWEEP("cos", 1e3, "cos"),
    SIGNED_ALGEBRAIC("signed-algebraic", 1e3, "signed-algebraic"),
    QUADRATIC("quadratic", 1e3, "quadratic"),
    BESSEL_J("bessel-j", 1e3, "bessel-j"),
    HANKEL("hankel", 1e3, "hankel"),
    /** A phase of degree 6, against GSL's time for the easier quadratic one. It runs only when it is named. */
    POLYNOMIAL("polynomial", 1e3, "quadratic");

    private static final int SWEEP_LENGTH = 100_000;

    private final double omega;

    /** The name of the integral that GSL is given. */
    private final String baseline;

    private final String kernel;

    Workload(String kernel, double omega, String baseline) {
        this.kernel = kernel;
        this.omega = omega;
        this.baseline = baseline;
    }

    @Override
    public boolean isStandard() {
        return this != POLYNOMIAL;
    }

    Peer peer() {
        return Peer.quadpack(baseline, omega);
    }

    Problem problem(Filon filon) {
        return this == COS_EASY ? new Problem(filon, filon.kernel(kernel), Math::exp, 0, 1) : Problem.of(filon, kernel);
    }

    int integralsPerCall() {
        return this == SWEEP ? SWEEP_LENGTH : 1;
    }

    @Override
    public Supplier<Object> call(Filon filon) {
        Problem problem = problem(filon);
        Frequencies frequencies = new Frequencies(omega);
        if (this == SWEEP) {
            double[] omegas = new double[SWEEP_LENGTH];
            return () -> problem.sweep(frequencies.nextGrid(omegas), 1);
        }
        return () -> problem.integrate(frequencies.next());
    }
}
