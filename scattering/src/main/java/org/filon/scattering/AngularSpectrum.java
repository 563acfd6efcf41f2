package org.filon.scattering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.special.Phase;

/**
 * Sφ along lines parallel to the screen, as a sum of plane waves:
 *
 * <pre>Sφ(x, y) = (i/4π) ∫ Φ(ξ) exp(iγ|y|)/γ · exp(iξx) dξ,   γ = √(k² − ξ²),   Φ(ξ) = ∫ φ exp(−iξs) ds.</pre>
 *
 * One line is a sweep of the kernel {@code linear} with x as the frequency, and all lines share the samples of Φ. The
 * cost grows like k, but is some microseconds a point wherever a picture can show the waves. For one thread.
 */
final class AngularSpectrum {
    /** For each of the four parts of the integral, which is then divided by 4π. */
    private static final double TOLERANCE = 1e-4;

    /** The evanescent waves are cut off where exp(iγ|y|) is exp(−DECAY). */
    private static final double DECAY = 10;

    /** The most radians that the amplitude may turn through; the default budget allows five samples for each. */
    private static final double MOST_RADIANS = 20_000;

    private final Density density;
    private final Map<Double, Complex> transforms = new HashMap<>();

    AngularSpectrum(Density density) {
        this.density = density;
    }

    /** Whether a line is near enough, and yet far enough, for this way. */
    boolean serves(double y) {
        return density.k() * (1 + Math.abs(y)) + evanescentRange(y) < MOST_RADIANS;
    }

    /** Gives Sφ at points of a line that this way serves. */
    Complex[] along(double[] xs, double y) {
        Complex[] sums = new Complex[xs.length];
        Arrays.fill(sums, Complex.ZERO);
        for (int sign : new int[] {1, -1}) {
            add(sums, xs, y, sign, -density.k(), 0);
            add(sums, xs, y, sign, 0, evanescentRange(y));
        }
        return sums;
    }

    /** A power of two, so that lines at different heights sample Φ at the same points. */
    private double evanescentRange(double y) {
        double decay = DECAY / Math.abs(y);
        double range = decay * decay / (Math.hypot(density.k(), decay) + density.k());
        return y == 0 ? Double.POSITIVE_INFINITY : Math.scalb(2.0, Math.getExponent(Math.min(range, decay)));
    }

    /** Adds the part where ξ = sign·(k + η), for η in a range that has the branch point η = 0 at one end. */
    private void add(Complex[] sums, double[] xs, double y, int sign, double from, double to) {
        Filon filon = density.filon();
        double k = density.k();
        Amplitude f = Amplitude.complex(eta -> {
            double gamma = Math.sqrt(Math.abs(eta) * (2 * k + eta));
            Complex propagator = eta < 0
                    ? Complex.polar(1 / gamma, gamma * Math.abs(y))
                    : Complex.imaginary(-Math.exp(-gamma * Math.abs(y)) / gamma);
            return transforms
                    .computeIfAbsent(sign * (1 + eta / k), density::transform)
                    .times(propagator);
        });
        Spectrum spectrum = filon.sweep(
                        f, filon.kernel("linear"), from, to, Options.defaults().withAbsoluteTolerance(TOLERANCE))
                .at(Arrays.stream(xs).map(x -> sign * x).toArray());
        Complex factor = SingleLayer.FACTOR.times(1 / Math.PI);
        for (int index = 0; index < xs.length; index++) {
            Complex part = Checks.valueOf(spectrum.get(index)).times(Phase.ofProduct(sign * k, xs[index]));
            sums[index] = sums[index].plus(part.times(factor));
        }
    }
}
