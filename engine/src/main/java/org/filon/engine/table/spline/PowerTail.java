package org.filon.engine.table.spline;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.engine.support.Refusal;
import org.filon.engine.table.segment.Knots;
import org.jspecify.annotations.Nullable;

/**
 * The power y₀ exp(ps) that continues real samples beyond an end x₀, where s = |log(x/x₀)|. It is the chord, on logarithmic
 * axes, from the end sample to one a short way in. The samples' curvature on those axes says how wrong it may be.
 *
 * @param end the index of the end sample
 * @param inner the index of the chord's other sample
 * @param baseline the chord's length in s
 * @param curvature an upper estimate of |d²log y/ds²|, noise included; negative if the samples steadily bend downwards
 */
public record PowerTail(int end, int inner, double x0, double y0, double power, double baseline, double curvature) {
    /** The first chord that is tried spans 5% in x, over which six digits fix the power to 2·10⁻⁵. */
    private static final double SHORTEST_BASELINE = 0.05;

    /** Two spans of two chords each are read, so as to tell noise, which is in both, from a bend at the end. */
    private static final int CHORDS = 4;

    /** The inner span shows the same noise as the outer if its curvature is at least this part of that. */
    private static final double SAME_NOISE = 0.125;

    /** Noise can by chance spoil one doubling of the baseline, so a second is tried. */
    private static final double PATIENCE = 3;

    /**
     * The samples are no power if theirs changes by more than this part of itself, or of 1, in a unit of s. For exp(−x) that
     * part is 1, for a Gaussian 2, and for 1/(1 + x²) it is under this from x = 2.7 on.
     */
    private static final double MOST_CURVATURE = 0.25;

    /**
     * The power is taken to drift at twice the curvature, and to settle over this many units of s. That covers x⁻³ log² x out
     * to where little of its integral is left.
     */
    private static final double SETTLING = 3;

    /** Throws {@link Refusal} if the samples are no power of x at that end. */
    static PowerTail fit(Spline spline, boolean upper) {
        Knots knots = spline.knots();
        int end = upper ? knots.count() - 1 : 0;
        int step = upper ? -1 : 1;
        String place = "the samples are no power of x at x = " + knots.at(end);
        String advice = "; end the range there, or continue them by a formula of your own";
        if (knots.count() < 3) {
            throw new Refusal(place + ": it takes three to tell" + advice);
        }
        if (spline.sample(end) == 0 && spline.sample(end + step) == 0 && spline.sample(end + 2 * step) == 0) {
            return new PowerTail(end, end + step, knots.at(end), 0, 0, 1, 0);
        }
        double span = Math.abs(Math.log(knots.at(0) / knots.at(knots.count() - 1)));
        double length = span / (CHORDS + 1) < SHORTEST_BASELINE ? span / (CHORDS + 1) : SHORTEST_BASELINE;
        Chord fit = Chord.of(spline, end, step, length);
        if (fit == null) {
            throw new Refusal(place + ": near it, they or x reach zero or change sign" + advice);
        }
        // Doubling the baseline divides the curvature that noise causes by four, and leaves a true curvature as it is.
        PowerTail tail = fit.tail;
        while (fit != null && fit.noisy && fit.tail.baseline < PATIENCE * tail.baseline) {
            fit = Chord.of(spline, end, step, 2 * fit.tail.baseline);
            if (fit != null && Math.abs(fit.tail.curvature) < 0.5 * Math.abs(tail.curvature)) {
                tail = fit.tail;
            }
        }
        if (!(Math.abs(tail.curvature) <= MOST_CURVATURE * Math.max(1, Math.abs(tail.power)))) {
            double exponent = upper == tail.x0 > 0 ? tail.power : -tail.power;
            throw new Refusal(place + ": their power there, about " + (float) exponent + ", changes by "
                    + (float) Math.abs(tail.curvature) + " when x does by a factor e" + advice);
        }
        return tail;
    }

    private record Chord(PowerTail tail, boolean noisy) {
        /** Returns null unless two chords of this length or more fit among samples of one sign. */
        static @Nullable Chord of(Spline spline, int end, int step, double length) {
            Logarithms log = new Logarithms(spline, end);
            int[] ends = new int[CHORDS + 1];
            ends[0] = end;
            int chords = 0;
            for (int j = end + step;
                    chords < CHORDS && j >= 0 && j < spline.knots().count();
                    j += step) {
                if (!Double.isFinite(log.distance(j) + log.value(j))) {
                    break;
                }
                if (log.distance(j) - log.distance(ends[chords]) >= length) {
                    ends[++chords] = j;
                }
            }
            if (chords < 2) {
                return null;
            }
            double outer = log.curvature(ends[0], ends[1], ends[2]);
            double inner = chords < CHORDS ? 0 : log.curvature(ends[2], ends[3], ends[4]);
            double baseline = log.distance(ends[1]);
            boolean bendsDown = outer < 0 && inner < 0;
            double curvature = Math.max(Math.abs(outer), Math.min(Math.abs(inner), 2 * Math.abs(outer)));
            PowerTail tail = new PowerTail(
                    end,
                    ends[1],
                    spline.knots().at(end),
                    spline.sample(end),
                    -log.value(ends[1]) / baseline,
                    baseline,
                    bendsDown ? -curvature : curvature);
            return new Chord(tail, Math.abs(inner) >= SAME_NOISE * Math.abs(outer));
        }
    }

    /** The samples on logarithmic axes, counted from the end. */
    private record Logarithms(Spline spline, int end) {
        double distance(int j) {
            return Math.abs(Math.log(spline.knots().at(j) / spline.knots().at(end)));
        }

        double value(int j) {
            return Math.log(spline.sample(j) / spline.sample(end));
        }

        /** Returns that of the parabola through three samples, or more if a sample between them lies further from the chord. */
        double curvature(int first, int middle, int last) {
            double span = distance(last) - distance(first);
            double slope = (value(last) - value(first)) / span;
            double before = distance(middle) - distance(first);
            double ofParabola = 2 * (slope - (value(middle) - value(first)) / before) / (span - before);
            double furthest = 0;
            for (int j = Math.min(first, last); j <= Math.max(first, last); j++) {
                furthest =
                        Math.max(furthest, Math.abs(value(j) - value(first) - slope * (distance(j) - distance(first))));
            }
            double ofScatter = 8 * furthest / (span * span);
            // Scatter well beyond the parabola's own sag is noise, which has no direction.
            return ofScatter > 2 * Math.abs(ofParabola)
                    ? ofScatter
                    : Math.copySign(Math.max(ofScatter, Math.abs(ofParabola)), ofParabola);
        }
    }

    double at(double x) {
        return y0 == 0 || power == 0
                ? y0
                : y0 * Math.pow(Math.abs(x / x0), Math.abs(x) > Math.abs(x0) ? power : -power);
    }

    private double distance(double x) {
        return Math.abs(Math.log(x / x0));
    }

    /**
     * Returns the changes to the tail that a wrong power and a drifting one would make. Their integrals oscillate a quarter of a
     * turn apart, and so do not vanish together.
     */
    public List<DoubleUnaryOperator> errors() {
        DoubleUnaryOperator drift = s -> 2 * curvature * SETTLING * (s + SETTLING * Math.expm1(-s / SETTLING));
        return y0 == 0 ? List.of() : List.of(change(s -> curvature * baseline * s), change(drift));
    }

    private DoubleUnaryOperator change(DoubleUnaryOperator ofLogarithm) {
        return x -> {
            double y = at(x);
            return y == 0 ? 0 : y * Math.expm1(ofLogarithm.applyAsDouble(distance(x)));
        };
    }

    /** Returns the derivative of the tail with respect to the logarithm of the end sample, or of the inner one. */
    public double derivative(boolean ofEnd, double x) {
        double y = at(x);
        return y == 0 ? 0 : y * (ofEnd ? 1 + distance(x) / baseline : -distance(x) / baseline);
    }
}
