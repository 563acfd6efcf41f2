package org.filon.formula.integration;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;
import org.filon.engine.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The integrals of one {@link Part} at many values of ω. Where the kernel's frequency is no double, as ω + 0.1 is not, they are
 * interpolated between the doubles on either side.
 */
final class PartSpectrum {
    private final Part part;
    private final double[] omegas;
    private final double[] lows;

    /** The frequencies as doubles. If any lacks something, the next double on that side of each follows, and then on the other. */
    private final Spectrum spectrum;

    PartSpectrum(Part part, Sweep sweep, double[] omegas) {
        this.part = part;
        this.omegas = omegas;
        int count = omegas.length;
        lows = new double[count];
        Arrays.setAll(lows, k -> part.lowOfFrequency(omegas[k]));
        double[] frequencies = new double[Arrays.stream(lows).allMatch(low -> low == 0) ? count : 3 * count];
        Arrays.setAll(
                frequencies,
                k -> k < count
                        ? part.frequency(omegas[k])
                        : frequencies[k % count]
                                + (k < 2 * count ? 1 : -1) * step(frequencies[k % count], lows[k % count]));
        spectrum = sweep.at(frequencies);
    }

    /** Returns a step between doubles that has the sign of a low part and is at least twice as long; zero for none. */
    private static double step(double frequency, double low) {
        return low == 0 ? 0 : Math.copySign(Math.max(Math.ulp(frequency), Math.scalb(4.0, Math.getExponent(low))), low);
    }

    /** The engine's own rows, the first of which are those of the frequencies as doubles. */
    Spectrum spectrum() {
        return spectrum;
    }

    /** Returns null if the frequency must be integrated by itself. */
    @Nullable
    Integral get(int index) {
        if (part.resonates(omegas[index]) || part.roundsWithin(omegas[index])) {
            return null;
        }
        Integral here = spectrum.get(index);
        if (lows[index] == 0 || here.status().isFailure()) {
            return here;
        }
        int next = index + omegas.length;
        Integral ahead = spectrum.get(next);
        Integral behind = spectrum.get(next + omegas.length);
        if (ahead.status().isFailure() || behind.status().isFailure()) {
            return null;
        }
        double share = lows[index] / (spectrum.omega(next) - spectrum.omega(index));
        Complex rise = ahead.value().minus(here.value());
        // The chord is off by t(1 − t)/2 of the second difference, which is doubled for safety.
        double bend = share * rise.plus(behind.value().minus(here.value())).abs();
        return new Integral(
                here.value().plus(rise.times(share)),
                Math.max(here.error(), ahead.error()) + bend,
                here.evaluations(),
                here.status(),
                here.message());
    }
}
