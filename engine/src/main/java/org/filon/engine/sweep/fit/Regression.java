package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.LanePhase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.GramSchmidt;

/**
 * Fits Σₖ Cₖ(ω) Σₙ cₖₙ Tₙ(t) to more nodes than it has unknowns, by least squares. The nodes are Chebyshev points, each
 * moved a little, so that no carrier Cₖ aliases another there. Whatever the sum lacks, be it a carrier or a degree,
 * then shows in the residual.
 */
final class Regression implements Fit {
    /** Nodes for each unknown. A third of them are spare, and so check the others. */
    static final double OVERSAMPLING = 1.5;

    /** A node moves by at most this share of the distance to its neighbours. */
    static final double MOST_SHIFT = 0.25;

    private final Band band;
    private final List<Carrier> carriers;
    private final int terms;
    private final double[] nodes;
    private final double[] peaks;
    private final GramSchmidt factors;
    private final double amplification;

    /** Chooses count nodes for envelopes of so many terms, and factorises. */
    Regression(Band band, List<Carrier> carriers, int terms, int count) {
        this.band = band;
        this.carriers = carriers;
        this.terms = terms;
        nodes = new double[count];
        Arrays.setAll(nodes, j -> place(j + MOST_SHIFT * (2 * Doubles.evenlySpread(j + 1) - 1), count));
        Columns onNodes = columns(nodes);
        peaks = new double[carriers.size()];
        Arrays.setAll(peaks, k -> Doubles.peak(onNodes.re[k], onNodes.im[k]));
        factors = new GramSchmidt(onNodes.re, onNodes.im);
        // The amplification is measured between the nodes, and at the ends, which lie beyond them.
        double[] between = new double[count / 2 + 2];
        Arrays.setAll(between, j -> place(2 * j + Doubles.evenlySpread(j + 1), count));
        between[between.length - 2] = band.frequency(1);
        between[between.length - 1] = band.frequency(-1);
        Columns onOthers = columns(between);
        amplification = factors.amplification(onOthers.re, onOthers.im);
    }

    private record Columns(double[][] re, double[][] im) {}

    @Override
    public List<Carrier> carriers() {
        return carriers;
    }

    @Override
    public double[] nodes() {
        return nodes;
    }

    /**
     * Let e be what the best sum misses of the integral. The residual holds the share (M − N)/M of ‖e‖² over M nodes and
     * N unknowns. The fit is then off by at most |e| plus the amplification times ‖e‖.
     */
    @Override
    public Envelopes fit(double[] re, double[] im, double noise) {
        GramSchmidt.Minimum solution = factors.solve(re, im);
        double missed = solution.residual() * Math.sqrt(nodes.length / (double) (nodes.length - factors.rank()));
        double[][] seriesRe = new double[carriers.size()][terms];
        double[][] seriesIm = new double[carriers.size()][terms];
        double size = 0;
        for (int j = 0; j < terms * carriers.size(); j++) {
            int k = j % carriers.size();
            seriesRe[k][j / carriers.size()] = solution.re()[j];
            seriesIm[k][j / carriers.size()] = solution.im()[j];
            size += peaks[k] * Doubles.size(solution.re()[j], solution.im()[j]);
        }
        return new Envelopes(seriesRe, seriesIm, (1 + amplification) * missed + 2 * Doubles.EPSILON * size);
    }

    /** The columns Cₖ Tₙ, in the order of n. So of two carriers that are nearly alike, the high terms are left out. */
    private Columns columns(double[] omega) {
        int count = carriers.size();
        Columns columns = new Columns(new double[count * terms][omega.length], new double[count * terms][omega.length]);
        LanePhase phase = new LanePhase(omega.length);
        for (int k = 0; k < count; k++) {
            carriers.get(k).values(band, omega, omega.length, phase, columns.re[k], columns.im[k]);
        }
        double[] t = new double[omega.length];
        band.coordinates(omega, omega.length, t);
        for (double[][] part : List.of(columns.re, columns.im)) {
            for (int j = count; j < part.length; j++) {
                for (int i = 0; i < t.length; i++) {
                    double product = t[i] * part[j - count][i];
                    part[j][i] = j < 2 * count ? product : 2 * product - part[j - 2 * count][i];
                }
            }
        }
        return columns;
    }

    /** The Chebyshev point of the first kind with this index, which need not be whole. */
    private double place(double index, int count) {
        return band.frequency(Math.cos(Math.PI * (index + 0.5) / count));
    }
}
