package org.filon.api;

import java.util.List;
import java.util.Optional;

/** The wave of {@link Wave#withAccuracy}. */
record WaveWithAccuracy(Wave wave, double ofValues, double ulpsOfX) implements Wave {
    /** What a wave's values are taken to be good to, apart from their phase, unless it says otherwise. */
    static final double DEFAULT_OF_VALUES = 16 * Math.ulp(1.0);

    static final double DEFAULT_ULPS_OF_X = 4;

    WaveWithAccuracy {
        if (!(ofValues >= 0 && ofValues < 1 && ulpsOfX >= 0 && Double.isFinite(ulpsOfX))) {
            throw new IllegalArgumentException(
                    "an accuracy needs a relative error from 0 to below 1, and a finite number"
                            + " of ulps that is not negative, not " + ofValues + " and " + ulpsOfX);
        }
    }

    /** Returns the radians by which a wave turns when x moves by this many ulps. */
    static double turn(Wave wave, double x, double ulps) {
        Ode ode = ulps == 0 ? null : wave.odeNear(x).orElse(null);
        double radians = ode == null ? 0 : Math.abs(x) * ode.rate(x);
        // The rate has no value where the ODE's leading coefficient vanishes.
        return Double.isFinite(radians) ? ulps * Math.ulp(1.0) * radians : 0;
    }

    @Override
    public double accuracy(double x) {
        return ofValues + phaseAccuracy(x);
    }

    @Override
    public double phaseAccuracy(double x) {
        return turn(wave, x, ulpsOfX);
    }

    @Override
    public Complex[] values(double x) {
        return wave.values(x);
    }

    @Override
    public Optional<Ode> ode() {
        return wave.ode();
    }

    @Override
    public Optional<Ode> odeNear(double x) {
        return wave.odeNear(x);
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return wave.specialPoints();
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        return wave.handOver(panel);
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return wave.asSinusoid();
    }
}
