package org.filon.engine.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Sums a {@link RingSequence} beyond a ring, by the {@link LinearPrediction} of the order that has the least error. That
 * error is the standard error of the fit, and the change from fits that end a few rings earlier or later.
 */
final class Extrapolation {
    private static final int HIGHEST_ORDER = 6;

    /** How many standard errors the noise may amount to. */
    private static final double STANDARD_ERRORS = 4;

    /** The changes from ring to ring are summed as a geometric series, and this covers one that falls like 1/k². */
    private static final double SAFETY = 4;

    /** The last change can be small by chance, so this share of the one before it counts too. */
    private static final double EARLIER_CHANGE = 0.1;

    /** The next power makes the changes fall by 4 from ring to ring. A drift that passes through zero shows ½ at best. */
    private static final double FAST = 0.35;

    /** Two rings are similar if their proportions agree this well, or as well as doubles allow. */
    private static final double SIMILAR = 1e-14;

    private record Fit(double[] weights, Complex value, double standardError, boolean exact) {}

    private static final Fit NO_FIT = new Fit(new double[0], Remainder.NO_VALUE, Double.NaN, false);

    private final List<Ring> rings;
    private final RingSequence sequence;
    private final Progression points;
    private final Asymptote f;
    private final @Nullable Fit[] fits;

    Extrapolation(List<Ring> rings, RingSequence sequence, Progression points, Asymptote f) {
        this.f = f;
        this.rings = rings;
        this.sequence = sequence;
        this.points = points;
        fits = new Fit[rings.size() * HIGHEST_ORDER];
    }

    /** Tries higher orders until the error is small enough. */
    Remainder beyond(int ring, double enough) {
        Remainder best = Remainder.unknown(ring + 1);
        for (int order = 1; order <= HIGHEST_ORDER && order < ring; order++) {
            Fit fit = fit(ring, order);
            if (!fit.value.isFinite()) {
                continue;
            }
            double error = error(fit, ring, order) + sequence.errorOfKernel(fit.value);
            error += SAFETY * drift(ring, order, baseline(fit, ring));
            error = error < best.error() ? Math.max(error, SAFETY * laterChange(ring, order)) : error;
            if (error < best.error() && surelyConverges(fit, ring, error)) {
                double size = rings.get(ring).size();
                best = new Remainder(fit.value, error, ring + 1, size == 0 ? 0 : fit.value.abs() / size, false);
            }
            if (best.error() <= enough || (isAtNoise(ring, order) && best.isKnown())) {
                break;
            }
        }
        return best;
    }

    /**
     * Returns over how many rings the limit must be seen to stand still, since noise hides a slow drift from one to the next.
     * With a power of a logarithm that the fit lacks, the drift falls as the rings do. With 1/log it falls like a power of their
     * number.
     */
    private int baseline(Fit fit, int ring) {
        if (f.keepsSlowing()) {
            return ring - ring / 2;
        }
        double toFall = Math.ceil(fit.value.abs() / rings.get(ring).size());
        return f.hasLogarithm() ? (int) Math.min(Math.max(2, toFall), 0.5 * ring) : 0;
    }

    /** Returns the change of the limit over a baseline. While it falls fast it is no drift, and the later rings stand for all. */
    private double drift(int ring, int order, int baseline) {
        int from = ring - baseline;
        while (from + 2 < ring
                && change(from + 1, from + 2, order).abs()
                        <= FAST * change(from, from + 1, order).abs()) {
            from++;
        }
        return baseline == 0 ? 0 : change(from, ring, order).abs() * baseline / (ring - from);
    }

    /**
     * Whether the terms would still fall if their ratios were off by the fit's relative error. Those of cos(log x)/x have
     * modulus 1 and a well-conditioned sum, so that a slight misfit would give the Abel value.
     */
    private boolean surelyConverges(Fit fit, int ring, double error) {
        double margin =
                SAFETY * error / Math.max(fit.value.abs(), rings.get(ring).size());
        if (!(margin > 0.1 * (1 - LinearPrediction.SLOWEST))) {
            return true;
        }
        double[] slower = new double[fit.weights.length];
        Arrays.setAll(slower, i -> fit.weights[i] * Math.pow(1 + margin, i + 1));
        return sequence.beyond(ring, slower).isFinite();
    }

    /** Whether a fit leaves only noise, and the limit has moved by no more than that. */
    private boolean isAtNoise(int ring, int order) {
        Fit fit = fit(ring, order);
        return fit.exact
                && !(change(ring - 1, ring, order).abs()
                        > STANDARD_ERRORS * fit.standardError + rings.get(ring).error());
    }

    /** Returns NaN if the fits do not settle. */
    private double error(Fit fit, int ring, int order) {
        double noise = STANDARD_ERRORS * fit.standardError;
        double change = change(ring - 1, ring, order).abs();
        double earlier = change(ring - 2, ring - 1, order).abs();
        if (isAtNoise(ring, order) && fit(ring - 1, order).exact) {
            // A fit that has only just become exact lacks a term that hides in the noise, and biases it.
            return (noise + 2 * change) * (earlier > noise + change ? SAFETY : 1);
        } else if (change > 2 * Math.max(earlier, noise)) {
            return Double.NaN;
        }
        // With q the ratio of the changes, those still to come sum to change · q/(1 − q). A new sign is no alternation,
        // but a slower drift taking over.
        double series = change == 0 ? 0 : change / Math.abs(earlier - change);
        // Such a drift, as two nearly equal powers have, can cancel faster ones in a change or two. What is still to
        // come of it
        // is to one change about as the remainder is to the integral over a ring, which is half its size.
        double drift = Math.max(
                Math.max(change, earlier),
                EARLIER_CHANGE * change(ring - 3, ring - 2, order).abs());
        // Where f shows such a drift, the baseline measures it.
        double gain = f.hasLogarithm()
                ? 0
                : 2 * SAFETY * fit.value.abs() / rings.get(ring).size();
        return noise + change * Math.max(2, SAFETY * series) + drift * (gain > EARLIER_CHANGE ? gain : EARLIER_CHANGE);
    }

    /** Returns the most that deeper rings have moved the limit by, beyond what their own errors explain. Where they have no fit of this order, a lower one stands in. */
    private double laterChange(int ring, int order) {
        double most = 0;
        double ofRings = 0;
        for (int later = ring + 1; later < rings.size(); later++) {
            ofRings += rings.get(later).error();
            int lower = order;
            while (lower > 1 && !fit(later, lower).value.isFinite()) {
                lower--;
            }
            Fit fit = fit(later, lower);
            Complex change = change(ring, later, fit(ring, order), fit);
            double moved = change.abs() - STANDARD_ERRORS * fit.standardError - ofRings;
            most = moved > most ? moved : most;
        }
        return most;
    }

    /** How far the whole integral moves when the rings after one, up to another, are sampled rather than predicted. */
    private Complex change(int from, int to, int order) {
        return change(from, to, fit(from, order), fit(to, order));
    }

    private Complex change(int from, int to, Fit before, Fit after) {
        Complex change = after.value;
        for (int ring = to; ring > Math.max(0, from); ring--) {
            change = change.plus(rings.get(ring).value());
        }
        return change.minus(before.value);
    }

    private Fit fit(int ring, int order) {
        if (ring < order) {
            return NO_FIT;
        }
        int place = ring * HIGHEST_ORDER + order - 1;
        Fit fit = fits[place];
        if (fit == null) {
            fit = newFit(ring, order);
            fits[place] = fit;
        }
        return fit;
    }

    private Fit newFit(int ring, int order) {
        double[][] terms = new double[order + sequence.ringsToFit(order)][];
        for (int i = 0; i < terms.length; i++) {
            double[] term = i <= ring && isGeometric(rings.get(ring - i).geometry()) ? sequence.term(ring - i) : null;
            if (term == null) {
                return NO_FIT;
            }
            terms[i] = term;
        }
        LinearPrediction prediction = LinearPrediction.fit(terms, order, sequence.noise(ring));
        Complex value = prediction == null ? Remainder.NO_VALUE : sequence.beyond(ring, prediction.weights());
        if (prediction == null || !value.isFinite()) {
            return NO_FIT;
        }
        double error = 0;
        for (double[] weights : prediction.perturbed()) {
            error += sequence.beyond(ring, weights).minus(value).abs();
        }
        return new Fit(prediction.weights(), value, error, prediction.exact());
    }

    /** Whether a ring runs between two points of the progression. The first, or one beside a pole, may not. */
    private boolean isGeometric(OpenEnd.RingPanels ring) {
        double slack = SIMILAR * Math.max(ring.near(), ring.far()) + 2 * Math.ulp(points.origin());
        return Math.abs(ring.far() - points.distance(ring.passed())) <= slack
                && Math.abs(ring.near() - points.distance(ring.passed() - 1)) <= slack;
    }
}
