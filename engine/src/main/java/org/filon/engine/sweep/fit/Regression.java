package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.LanePhase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.GramSchmidt;

/**
 * Fits Σₖ Cₖ(ω) Σₙ cₖₙ Tₙ(t) to more nodes than it has unknowns, by least squares. The nodes are Chebyshev points, each
 * moved a little so that the carriers Cₖ can be told apart there. Whatever the sum lacks, be it a carrier or a degree,
 * then shows in the residual.
 */
final class Regression implements Fit {
    /** Nodes for each unknown. A third of them are spare, and so check the others. */
    static final double OVERSAMPLING = 1.5;

    /** A node moves by at most this share of the distance to its neighbours. */
    static final double MOST_SHIFT = 0.25;

    /** How many places are tried for each node. */
    private static final int CANDIDATES = 6;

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
        nodes = chooseNodes(count);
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
        writeCarriers(omega, columns);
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

    private void writeCarriers(double[] omega, Columns columns) {
        LanePhase phase = new LanePhase(omega.length);
        for (int k = 0; k < carriers.size(); k++) {
            carriers.get(k).values(band, omega, omega.length, phase, columns.re[k], columns.im[k]);
        }
    }

    /** Takes for each node in turn the candidate at which the carriers are least like those at the nodes just before. */
    private double[] chooseNodes(int count) {
        double[] candidates = new double[count * CANDIDATES];
        Arrays.setAll(
                candidates,
                c -> place(Math.floorDiv(c, CANDIDATES) + MOST_SHIFT * (2 * Doubles.evenlySpread(c + 1) - 1), count));
        int width = carriers.size();
        Columns values = new Columns(new double[width][candidates.length], new double[width][candidates.length]);
        writeCarriers(candidates, values);
        int[] chosen = new int[count];
        for (int j = 0; j < count; j++) {
            chosen[j] = j * CANDIDATES;
            double least = Double.POSITIVE_INFINITY;
            for (int c = j * CANDIDATES; c < (j + 1) * CANDIDATES; c++) {
                double likeness = 0;
                for (int before = Math.max(0, j - width + 1); before < j; before++) {
                    likeness += squaredProduct(values, c, chosen[before]);
                }
                if (likeness < least) {
                    least = likeness;
                    chosen[j] = c;
                }
            }
        }
        return Arrays.stream(chosen).mapToDouble(c -> candidates[c]).toArray();
    }

    private static double squaredProduct(Columns values, int one, int other) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < values.re.length; k++) {
            re += values.re[k][one] * values.re[k][other] + values.im[k][one] * values.im[k][other];
            im += values.re[k][one] * values.im[k][other] - values.im[k][one] * values.re[k][other];
        }
        return re * re + im * im;
    }

    /** The Chebyshev point of the first kind with this index, which need not be whole. */
    private double place(double index, int count) {
        return band.frequency(Math.cos(Math.PI * (index + 0.5) / count));
    }
}
