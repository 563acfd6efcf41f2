package org.filon.engine.table.transform.fourier;

import org.filon.api.Harmonic;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** The rates |kω| of the sinusoids A cos kωx + B sin kωx of a sweep, each as a sum of two doubles. */
public record Speeds(Harmonic form, double[] omegas) {
    /** Whether one double holds every rate. */
    boolean areExact() {
        return form.rateLow() == 0 && Doubles.isPowerOfTwo(form.rate());
    }

    double sign(int place) {
        return form.rate() * omegas[place] < 0 ? -1 : 1;
    }

    public double high(int place) {
        return Math.abs(form.rate() * omegas[place]);
    }

    double low(int place) {
        return sign(place) * (Fma.productError(form.rate(), omegas[place]) + form.rateLow() * omegas[place]);
    }
}
