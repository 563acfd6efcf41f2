package org.filon.scattering;

import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.special.Phase;

/** The density V₀(s) = A(s) exp(iks cos θ) that an unbounded screen would carry, and its integrals over this one. */
record GeometricalOptics(Filon filon, double k, IncidentWave wave) {
    /** Relative to the incident wave. The rest of the density is ill-conditioned in it, so it is near rounding. */
    private static final double TOLERANCE = 1e-13;

    /** A beam is below rounding from this many widths off its axis. */
    private static final double REACH = 9;

    GeometricalOptics {
        // There the paraxial formula is no wave at all, and V₀ outgrows the true density like (ka)⁻².
        if (k * wave.width() < 1) {
            throw new IllegalArgumentException(
                    "the beam's width must be at least 1/k = " + 1 / k + ", not " + wave.width());
        }
    }

    /** Gives A(s). */
    Complex amplitude(double s) {
        return wave.opticsAmplitude(k, s);
    }

    /** Gives exp(iks cos θ) at a distance from an edge. */
    Complex phase(Edge edge, double distance) {
        DD rate = DD.ofProduct(k, edge.direction * wave.cos);
        DD offset = DD.ofDifference(distance, 1);
        return Phase.ofProduct(rate.hi(), rate.lo(), offset.hi(), offset.lo());
    }

    /** Gives SV₀ at a point on the screen's line, as one Hankel integral on each side of the point. */
    Complex singleLayer(Edge edge, double distance) {
        Kernel kernel =
                filon.kernel("hankel").with("beta", edge.direction * wave.cos).with("c", distance);
        Amplitude f = Amplitude.complex(d -> amplitude(edge.position(d)));
        Options options = options(1, TOLERANCE);
        double split = Math.max(distance, 0);
        Complex behind = Checks.valueOf(filon.integrate(f, kernel, k, 0, split, options));
        Complex ahead = Checks.valueOf(filon.integrate(f, kernel, k, split, Edge.LENGTH, options));
        return behind.plus(ahead).times(phase(edge, 0)).times(SingleLayer.FACTOR);
    }

    /** Gives uᵢ − SV₀, which the edges' waves are to make up. */
    Complex defect(Edge edge, double distance) {
        Complex incident = wave.amplitude(k, edge.position(distance)).times(phase(edge, distance));
        return incident.minus(singleLayer(edge, distance));
    }

    /** Gives ∫ V₀ exp(−ikbs) ds. */
    Complex transform(double b) {
        Amplitude f = Amplitude.complex(this::amplitude);
        Options options = options(0, TOLERANCE * k * Math.min(1, wave.width()));
        return Checks.valueOf(filon.integrate(f, filon.kernel("linear"), k * (wave.cos - b), -1, 1, options));
    }

    /** Gives the width of the beam as measured along the screen. */
    double footprint() {
        return wave.width() / Math.abs(wave.sin);
    }

    /** Gives the values of s that point a narrow beam out to the integrator. They are symmetric about 0. */
    DoubleStream breaks() {
        double reach = REACH * footprint();
        return reach < 1 ? DoubleStream.of(-reach, 0, reach) : DoubleStream.empty();
    }

    /** Gives the options for a variable that has this value at s = 0. */
    private Options options(double middle, double absoluteTolerance) {
        return Options.defaults()
                .withRelativeTolerance(TOLERANCE)
                .withAbsoluteTolerance(absoluteTolerance)
                .withBreaks(breaks().map(s -> middle + s).toArray());
    }
}
