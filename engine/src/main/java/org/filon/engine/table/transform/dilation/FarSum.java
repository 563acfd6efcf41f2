package org.filon.engine.interpolant.transform.dilation;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.support.LanePhase;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.RemainderBound;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;

/**
 * Integrates by parts against a {@link TravellingWave} over the far stretches of a {@link CellTree}, in vector lanes:
 *
 * <pre>∫ p(x) G₀(ωx) dx = Σ (−1)ᵏ p⁽ᵏ⁾(x) Gₖ₊₁(ωx)/ωᵏ⁺¹.</pre>
 *
 * A knot adds only the jumps of the derivatives. Since the envelopes are polynomials in 1/ωx, its whole term is exp(iκωx) ωˢ
 * times one polynomial in 1/ω. The lanes run from the highest octave down, so that those in which a knot is far come first.
 * One thread may use an instance.
 */
final class FarSum {
    /** Horner's scheme takes this many steps in one loop. The JIT vectorises only short loops. */
    private static final int STRIDE = 6;

    private static final int VALUE = 0;
    private static final int DEFECT = 1;

    private final FarWaves far;
    private final TravellingWave wave;
    private final OctaveLanes lanes;

    /** The base of the highest octave, which is the unit of frequency. */
    private final double top;

    /** The powers of top/ω, from the first. */
    private final double[][] inverse;

    /** For the value and the defect, the real and the imaginary part. */
    private final double[][][] sums;

    private final double[][] envelope;
    private final double[][] turn;
    private final LanePhase phase;
    private final RemainderBound[] bounds;
    private final Segment segment = new Segment();
    private final double[][] coefficients = new double[2][TravellingWave.TERMS + STRIDE];

    /** The derivatives of the value and the defect on the two sides of a point, and their jumps. */
    private final double[][] before = new double[2][Segment.TERMS];

    private final double[][] after = new double[2][Segment.TERMS];
    private final double[][] jumps = new double[2][Segment.TERMS];

    FarSum(FarWaves far, TravellingWave wave, OctaveLanes lanes) {
        this.far = far;
        this.wave = wave;
        this.lanes = lanes;
        int count = lanes.omega().length;
        top = lanes.bases()[0];
        inverse = new double[Segment.TERMS][count];
        for (int k = 0; k < Segment.TERMS; k++) {
            for (int lane = 0; lane < count; lane++) {
                inverse[k][lane] = k == 0 ? top / lanes.omega()[lane] : inverse[k - 1][lane] * inverse[0][lane];
            }
        }
        sums = new double[2][2][count];
        envelope = new double[2][count];
        turn = new double[2][count];
        phase = new LanePhase(count);
        bounds = new RemainderBound[lanes.bases().length];
    }

    void add(List<CellTree.Stretch> stretches, Accumulator accumulator) {
        Arrays.stream(sums).flatMap(Arrays::stream).forEach(sum -> Arrays.fill(sum, 0));
        double rate = Math.abs(wave.rate());
        Arrays.setAll(bounds, octave -> new RemainderBound(rate * lanes.bases()[octave]));
        PiecewisePolynomial polynomial = accumulator.polynomial();
        Knots knots = polynomial.knots();
        int open = 0;
        double x = 0;
        for (CellTree.Stretch stretch : stretches) {
            int octaves = lanes.octavesIn(stretch);
            if (octaves == 0 || stretch.from() != x) {
                addEnd(x, before, 1, 0, open);
                open = 0;
            }
            x = stretch.from();
            for (int i = knots.intervalAbove(x); octaves > 0 && x < stretch.to(); i++) {
                Interruption.check();
                polynomial.read(i, x, Math.min(stretch.to(), knots.at(i + 1)), segment);
                differentiate(-1, after);
                if (x == knots.at(i)) {
                    addJumps(x, Math.min(open, octaves), polynomial.isCubicSpline());
                }
                addEnd(x, before, 1, octaves, open);
                addEnd(x, after, -1, open, octaves);
                differentiate(1, before);
                addBounds(octaves);
                open = octaves;
                x = segment.to;
            }
        }
        addEnd(x, before, 1, 0, open);
        for (int octave = 0; octave < bounds.length; octave++) {
            for (int k = lanes.ends()[octave]; k < lanes.ends()[octave + 1]; k++) {
                double size = Math.pow(inverse[0][k], -wave.power());
                accumulator.add(
                        lanes.places()[k],
                        size * sums[VALUE][0][k],
                        size * sums[VALUE][1][k],
                        size * sums[DEFECT][0][k],
                        size * sums[DEFECT][1][k],
                        size * bounds[octave].at(rate * lanes.omega()[k]));
            }
        }
    }

    private void differentiate(double t, double[][] into) {
        segment.derivatives(segment.value, t, 1 / top, into[VALUE]);
        segment.derivatives(segment.defect, t, 1 / top, into[DEFECT]);
    }

    /** Returns (z/z₀)ˢ at the unit of frequency. */
    private double decay(double x) {
        return Math.pow(top * x / far.start(), wave.power());
    }

    /** Counts the segment's remainder, and the errors of the terms that its derivatives give. */
    private void addBounds(int octaves) {
        double height = wave.height() * decay(wave.power() < 0 ? segment.from : segment.to);
        for (int octave = 0; octave < octaves; octave++) {
            double step = top / (Math.abs(wave.rate()) * lanes.bases()[octave]);
            double z = 2 * lanes.bases()[octave] * segment.to;
            double error = 0;
            for (int k = Segment.TERMS - 1; k > 0; k--) {
                error = (error + wave.accuracy(k + 1, z) * Math.abs(before[VALUE][k])) * step;
            }
            bounds[octave].addStep(height * error);
            bounds[octave].add(segment.width(), height * segment.remainder, height * segment.smoothRemainder);
        }
    }

    private void addJumps(double x, int octaves, boolean spline) {
        for (int part = VALUE; part <= DEFECT; part++) {
            int continuous = !spline ? 0 : part == VALUE ? 3 : 1;
            for (int k = 0; k < Segment.TERMS; k++) {
                jumps[part][k] = k < continuous ? 0 : before[part][k] - after[part][k];
            }
        }
        addTerm(x, jumps, 1, 0, lanes.ends()[octaves]);
    }

    /** Adds the term of one side of a point, in the octaves from first up to end. */
    private void addEnd(double x, double[][] derivatives, double sign, int first, int end) {
        if (first < end) {
            addTerm(x, derivatives, sign, lanes.ends()[first], lanes.ends()[end]);
            double size = wave.height() * decay(x) * Math.abs(derivatives[VALUE][0]);
            for (int octave = first; octave < end; octave++) {
                bounds[octave].addStep(size * wave.accuracy(1, 2 * lanes.bases()[octave] * x));
            }
        }
    }

    private void addTerm(double x, double[][] derivatives, double sign, int from, int to) {
        if (from == to) {
            return;
        }
        double[] cosine = phase.cosine();
        double[] sine = phase.sine();
        if (from == 0) {
            phase.compute(lanes.omega(), to, wave.rate() * x, 2 * top);
        } else {
            phase.compute(Arrays.copyOfRange(lanes.omega(), from, to), to - from, wave.rate() * x, 2 * top);
            System.arraycopy(cosine, 0, turn[0], from, to - from);
            System.arraycopy(sine, 0, turn[1], from, to - from);
            cosine = turn[0];
            sine = turn[1];
        }
        double factor = sign * decay(x) / top;
        for (int part = VALUE; part <= DEFECT; part++) {
            int lowest = 0;
            int highest = Segment.TERMS - 1;
            while (lowest <= highest && derivatives[part][highest] == 0) {
                highest--;
            }
            while (lowest <= highest && derivatives[part][lowest] == 0) {
                lowest++;
            }
            if (lowest <= highest) {
                expand(derivatives[part], lowest, highest, factor, far.start() / (top * x));
                int length = TravellingWave.TERMS + (highest > lowest ? STRIDE : 0);
                evaluate(coefficients[0], length, envelope[0], from, to);
                evaluate(coefficients[1], length, envelope[1], from, to);
                accumulate(cosine, sine, -1, inverse[lowest], sums[part][0], from, to);
                if (!far.real()) {
                    accumulate(sine, cosine, 1, inverse[lowest], sums[part][1], from, to);
                }
            }
        }
    }

    /** Collects Σ (−1)ᵏ dₖ vᵏ Qₖ₊₁(uv) by powers of v = top/ω, without the lowest power. */
    private void expand(double[] d, int lowest, int highest, double factor, double u) {
        Arrays.fill(coefficients[0], 0);
        Arrays.fill(coefficients[1], 0);
        for (int k = lowest; k <= highest; k++) {
            Complex[] q = wave.polynomial(k + 1);
            double weight = (k % 2 == 0 ? factor : -factor) * d[k];
            for (int m = 0; m < TravellingWave.TERMS; m++, weight *= u) {
                coefficients[0][k - lowest + m] += weight * q[m].re();
                coefficients[1][k - lowest + m] += weight * q[m].im();
            }
        }
    }

    private void evaluate(double[] c, int length, double[] into, int from, int to) {
        Arrays.fill(into, from, to, 0);
        for (int first = length - STRIDE; first >= 0; first -= STRIDE) {
            horner(c, first, inverse[0], into, from, to);
        }
    }

    private static void horner(double[] c, int first, double[] v, double[] sum, int from, int to) {
        double c0 = c[first];
        double c1 = c[first + 1];
        double c2 = c[first + 2];
        double c3 = c[first + 3];
        double c4 = c[first + 4];
        double c5 = c[first + 5];
        for (int k = from; k < to; k++) {
            double upper = Fma.plain(Fma.plain(Fma.plain(sum[k], v[k], c5), v[k], c4), v[k], c3);
            sum[k] = Fma.plain(Fma.plain(Fma.plain(upper, v[k], c2), v[k], c1), v[k], c0);
        }
    }

    /** Adds one part of the product of the envelope, the phase and a power. */
    private void accumulate(double[] ofRe, double[] ofIm, double sign, double[] power, double[] sum, int from, int to) {
        double[] re = envelope[0];
        double[] im = envelope[1];
        for (int k = from; k < to; k++) {
            sum[k] = Fma.plain(Fma.plain(re[k], ofRe[k], sign * im[k] * ofIm[k]), power[k], sum[k]);
        }
    }
}
