package org.filon.engine;

import org.filon.api.Complex;
import org.filon.engine.sweep.SweepResults;

/** The integrals of one amplitude at many frequencies, in the order that the frequencies were given. Immutable. */
public final class Spectrum {
    private final SweepResults results;
    private final int evaluations;

    Spectrum(SweepResults results, int evaluations) {
        this.results = results;
        this.evaluations = evaluations;
    }

    /** {@return the number of frequencies} */
    public int size() {
        return results.omega().length;
    }

    /** {@return the frequency at this place} */
    public double omega(int index) {
        return results.omega()[index];
    }

    /** {@return the integral at this place; its evaluations are those of the whole sweep} */
    public Integral get(int index) {
        Complex value = new Complex(results.re()[index], results.im()[index]);
        return new Integral(value, results.error()[index], evaluations, results.status(index), results.message(index));
    }

    /** {@return how many times the amplitude has been called, for all the frequencies together} */
    public int evaluations() {
        return evaluations;
    }
}
