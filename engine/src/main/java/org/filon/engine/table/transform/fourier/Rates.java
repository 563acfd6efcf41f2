package org.filon.engine.table.transform.fourier;

import org.filon.api.Harmonic;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** The rates |kω| of the sinusoids A cos kωx + B sin kωx of a sweep, each as a sum of two doubles. */
public record Rates(Harmonic form, double[] omegas) {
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

    /** Writes the two parts of the rates at some places into lanes. */
    void read(int[] places, double[] high, double[] low) {
        boolean exact = areExact();
        for (int k = 0; k < places.length; k++) {
            double omega = omegas[places[k]];
            high[k] = high(places[k]);
            low[k] = exact ? 0 : sign(places[k]) * (Fma.productError(form.rate(), omega) + form.rateLow() * omega);
        }
    }
}
