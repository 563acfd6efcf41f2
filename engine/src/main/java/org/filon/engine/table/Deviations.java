package org.filon.engine.table;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Interval;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Parallel;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Segment;
import org.filon.engine.table.spline.MappedTable;
import org.filon.engine.table.spline.SlopeSystem;
import org.filon.engine.table.spline.Spline;
import org.filon.engine.table.transform.GridMoments;
import org.filon.special.numerics.Doubles;

/**
 * The standard deviation √(Σ |wⱼ|² σⱼ²) that independent errors in the samples give an integral, where wⱼ = ∂I/∂yⱼ. The
 * weights come from the transposes of the steps that make the integral, in time proportional to the samples for each frequency.
 * One thread may use an instance.
 */
final class Deviations {
    private final TableParts parts;
    private final Knots knots;
    private final SlopeSystem system;
    private final double[] sigma;

    /** The weights of the samples and of the slopes: for each part of y, their real and then their imaginary parts. */
    private final double[][] ofSamples;

    private final double[][] ofSlopes;
    private final double[] moments = new double[4];

    private Deviations(TableParts parts, SlopeSystem system, double[] sigma) {
        this.parts = parts;
        this.system = system;
        this.sigma = sigma;
        knots = parts.data.knots();
        ofSamples = new double[2 * parts.data.parts().size()][sigma.length];
        ofSlopes = new double[ofSamples.length][sigma.length];
    }

    /** Gives results their standard deviations, if the samples have any. */
    static void addTo(SweepResults results, TableParts parts, List<AdaptivePart.Weight> weights, int threads) {
        double[] sigma = parts.data.deviations();
        if (sigma == null) {
            return;
        }
        SlopeSystem system = new SlopeSystem(parts.data.knots());
        double[] all = new double[results.omega().length];
        Parallel.run(all.length, threads, () -> {
            Deviations deviations = new Deviations(parts, system, sigma);
            return place -> all[place] = Double.isNaN(results.re()[place])
                    ? Double.NaN
                    : deviations.at(results.omega()[place], weights, place);
        });
        results.setDeviations(all);
    }

    /** Returns the deviation at the frequency of this place, which is infinite if a change in a sample would make it diverge. */
    private double at(double omega, List<AdaptivePart.Weight> weights, int place) {
        for (int row = 0; row < ofSamples.length; row++) {
            Arrays.fill(ofSamples[row], 0);
            Arrays.fill(ofSlopes[row], 0);
        }
        for (TableParts.Product term : parts.terms) {
            for (Interval stretch : parts.stretches) {
                MomentSource kernel = new MomentSource(term.kernel(), omega);
                new GridMoments(term.knots(), stretch, kernel)
                        .forEachInterval(kernel, (piece, from, to, re, im) -> add(term, piece, from, to, re, im));
            }
        }
        for (AdaptivePart.Weight weight : weights) {
            double[][] rows = weight.ofSlope() ? ofSlopes : ofSamples;
            rows[2 * weight.part()][weight.index()] += weight.values()[place].re();
            rows[2 * weight.part() + 1][weight.index()] += weight.values()[place].im();
        }
        double largest = Double.MIN_NORMAL;
        for (int row = 0; row < ofSamples.length; row++) {
            double[] terms = ofSamples[row];
            system.eliminateSlopes(terms, ofSlopes[row]);
            Arrays.setAll(terms, j -> terms[j] * sigma[j]);
            largest = Math.max(largest, Doubles.largest(terms, 0, terms.length));
        }
        double sum = 0;
        for (double[] terms : ofSamples) {
            for (double term : terms) {
                sum += term / largest * (term / largest);
            }
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : largest * Math.sqrt(sum);
    }

    /** Adds the weights that one piece gives, from its moments. */
    private void add(TableParts.Product term, int piece, double from, double to, double[] re, double[] im) {
        MappedTable mapped = term.mapped();
        int i = mapped == null ? piece : knots.intervalAbove(term.knots().at(piece));
        for (int row = 0; row < ofSamples.length; row++) {
            // Row 2·part + side is that side of the product of ∂G/∂y for that part with the moments.
            boolean realSide = row % 2 == 0;
            int part = row / 2;
            Arrays.fill(moments, 0);
            for (int k = 0; k < (mapped == null ? 1 : 3); k++) {
                int at = 6 * part + k;
                double slopeRe = mapped == null ? 1 - part : mapped.slopes().get(piece, at);
                double slopeIm = mapped == null ? part : mapped.slopes().get(piece, at + 3);
                for (int n = 0; n < moments.length && n + k < Segment.TERMS; n++) {
                    moments[n] += realSide
                            ? slopeRe * re[n + k] - slopeIm * im[n + k]
                            : slopeRe * im[n + k] + slopeIm * re[n + k];
                }
            }
            double scale = (to - from) / knots.width(i);
            if (scale != 1) {
                widen(knots.local(i, from) + scale, scale);
            }
            Spline.addWeights(knots, i, moments, ofSamples[row], ofSlopes[row]);
        }
    }

    /** Turns the moments of the powers of t into those of shift + scale · t. */
    private void widen(double shift, double scale) {
        for (int k = 1; k < moments.length; k++) {
            for (int n = moments.length - 1; n >= k; n--) {
                moments[n] = shift * moments[n - 1] + scale * moments[n];
            }
        }
    }
}
