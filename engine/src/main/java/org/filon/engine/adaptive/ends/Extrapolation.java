package org.filon.engine.adaptive.ends;

import java.util.List;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Sums a {@link LayerSequence} beyond a layer, by the {@link LinearPrediction} of the order that has the least error. That
 * error is the standard error of the fit, and the change from fits that end a few layers earlier or later.
 */
final class Extrapolation {
    private static final int HIGHEST_ORDER = 6;

    /** How many standard errors the noise may amount to. */
    private static final double STANDARD_ERRORS = 4;

    /** The last change can be small by chance, so this share of the one before it counts too. */
    private static final double EARLIER_CHANGE = 0.1;

    /** The next power makes the changes fall by 4 from layer to layer. A drift that passes through zero shows ½ at best. */
    private static final double FAST = 0.35;

    /** Two layers are similar if their proportions agree this well, or as well as doubles allow. */
    private static final double SIMILAR = 1e-14;

    private record Prediction(
            double[] weights, Complex value, double errorOfKernel, double standardError, boolean exact) {}

    private static final Prediction NO_FIT =
            new Prediction(new double[0], Doubles.NOT_A_NUMBER, Double.NaN, Double.NaN, false);

    private final List<Layer> layers;
    private final LayerSequence sequence;
    private final Progression points;
    private final Asymptote f;
    private final @Nullable Prediction[] fits;

    Extrapolation(List<Layer> layers, LayerSequence sequence, Progression points, Asymptote f) {
        this.f = f;
        this.layers = layers;
        this.sequence = sequence;
        this.points = points;
        fits = new Prediction[layers.size() * HIGHEST_ORDER];
    }

    /** Tries higher orders until the error is small enough. */
    Remainder beyond(int layer, double enough) {
        Remainder best = Remainder.unknown(layer + 1);
        for (int order = 1; order <= HIGHEST_ORDER && order < layer; order++) {
            Prediction fit = fit(layer, order);
            if (!fit.value.isFinite()) {
                continue;
            }
            double error = error(fit, layer, order) + fit.errorOfKernel;
            error += Remainder.SAFETY * drift(layer, order, baseline(fit, layer));
            error = error < best.error() ? Math.max(error, Remainder.SAFETY * laterChange(layer, order)) : error;
            if (error < best.error()) {
                double size = layers.get(layer).size();
                best = new Remainder(fit.value, error, layer + 1, size == 0 ? 0 : fit.value.abs() / size, false);
            }
            if (best.error() <= enough || (isAtNoise(layer, order) && best.isKnown())) {
                break;
            }
        }
        return best;
    }

    /**
     * Returns over how many layers the limit must be seen to stand still, since noise hides a slow drift from one to the next.
     * With a power of a logarithm that the fit lacks, the drift falls as the layers do.
     */
    private int baseline(Prediction fit, int layer) {

        double toFall = Math.ceil(fit.value.abs() / layers.get(layer).size());
        return f.hasLogarithm() ? (int) Math.min(Math.max(2, toFall), 0.5 * layer) : 0;
    }

    /** Returns the change of the limit over a baseline. While it falls fast it is no drift, and the later layers stand for all. */
    private double drift(int layer, int order, int baseline) {
        int from = layer - baseline;
        while (from + 2 < layer
                && change(from + 1, from + 2, order).abs()
                        <= FAST * change(from, from + 1, order).abs()) {
            from++;
        }
        return baseline == 0 ? 0 : change(from, layer, order).abs() * baseline / (layer - from);
    }

    /** Whether a fit leaves only noise, and the limit has moved by no more than that. */
    private boolean isAtNoise(int layer, int order) {
        Prediction fit = fit(layer, order);
        return fit.exact
                && !(change(layer - 1, layer, order).abs()
                        > STANDARD_ERRORS * fit.standardError
                                + layers.get(layer).error());
    }

    /** Returns NaN if the fits do not settle. */
    private double error(Prediction fit, int layer, int order) {
        double noise = STANDARD_ERRORS * fit.standardError;
        double change = change(layer - 1, layer, order).abs();
        double earlier = change(layer - 2, layer - 1, order).abs();
        if (isAtNoise(layer, order) && fit(layer - 1, order).exact) {
            // A fit that has only just become exact lacks a term that hides in the noise, and biases it.
            return (noise + 2 * change) * (earlier > noise + change ? Remainder.SAFETY : 1);
        } else if (change > 2 * Math.max(earlier, noise)) {
            return Double.NaN;
        }
        // With q the ratio of the changes, those still to come sum to change · q/(1 − q). A new sign is no alternation,
        // but a slower drift taking over.
        double series = change == 0 ? 0 : change / Math.abs(earlier - change);
        // Such a drift, as two nearly equal powers have, can cancel faster ones in a change or two. What is still to
        // come of it is to one change about as the remainder is to a layer's integral, which is half its size.
        double drift = Math.max(
                Math.max(change, earlier),
                EARLIER_CHANGE * change(layer - 3, layer - 2, order).abs());
        // Where f shows such a drift, the baseline measures it.
        double gain = f.hasLogarithm()
                ? 0
                : 2 * Remainder.SAFETY * fit.value.abs() / layers.get(layer).size();
        return noise
                + change * Math.max(2, Remainder.SAFETY * series)
                + drift * (gain > EARLIER_CHANGE ? gain : EARLIER_CHANGE);
    }

    /** Returns the most that deeper layers have moved the limit by, beyond what their own errors explain. Where they have no fit of this order, a lower one stands in. */
    private double laterChange(int layer, int order) {
        double most = 0;
        double ofLayers = 0;
        for (int later = layer + 1; later < layers.size(); later++) {
            ofLayers += layers.get(later).error();
            int lower = order;
            while (lower > 1 && !fit(later, lower).value.isFinite()) {
                lower--;
            }
            Prediction fit = fit(later, lower);
            Complex change = change(layer, later, fit(layer, order), fit);
            double moved = change.abs() - STANDARD_ERRORS * fit.standardError - ofLayers;
            most = moved > most ? moved : most;
        }
        return most;
    }

    /** How far the whole integral moves when the layers after one, up to another, are sampled rather than predicted. */
    private Complex change(int from, int to, int order) {
        return change(from, to, fit(from, order), fit(to, order));
    }

    private Complex change(int from, int to, Prediction before, Prediction after) {
        Complex change = after.value;
        for (int layer = to; layer > Math.max(0, from); layer--) {
            change = change.plus(layers.get(layer).value());
        }
        return change.minus(before.value);
    }

    private Prediction fit(int layer, int order) {
        if (layer < order) {
            return NO_FIT;
        }
        int place = layer * HIGHEST_ORDER + order - 1;
        Prediction fit = fits[place];
        if (fit == null) {
            fit = newFit(layer, order);
            fits[place] = fit;
        }
        return fit;
    }

    private Prediction newFit(int layer, int order) {
        double[][] terms = new double[order + sequence.layersToFit(order)][];
        for (int i = 0; i < terms.length; i++) {
            double[] term =
                    i <= layer && isGeometric(layers.get(layer - i).geometry()) ? sequence.term(layer - i) : null;
            if (term == null) {
                return NO_FIT;
            }
            terms[i] = term;
        }
        LinearPrediction prediction = LinearPrediction.fit(terms, order, sequence.noise(layer));
        LayerSequence.Tail tail =
                prediction == null ? LayerSequence.Tail.DIVERGES : sequence.beyond(layer, prediction.weights());
        if (prediction == null || !tail.value().isFinite()) {
            return NO_FIT;
        }
        double error = 0;
        for (double[] weights : prediction.perturbed()) {
            error += sequence.beyond(layer, weights).value().minus(tail.value()).abs();
        }
        return new Prediction(prediction.weights(), tail.value(), tail.errorOfKernel(), error, prediction.exact());
    }

    /** Whether a layer runs between two points of the progression. The first, or one beside a pole, may not. */
    private boolean isGeometric(OpenEnd.LayerPanels layer) {
        double slack = SIMILAR * Math.max(layer.near(), layer.far()) + 2 * Math.ulp(points.origin());
        return Math.abs(layer.far() - points.distance(layer.passed())) <= slack
                && Math.abs(layer.near() - points.distance(layer.passed() - 1)) <= slack;
    }
}
