package org.filon.engine.amplitude;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.basis.Barycentric;
import org.filon.engine.basis.Grid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;
import org.jspecify.annotations.Nullable;

/** The polynomial p = Σ cₙ φₙ that interpolates the amplitude on one panel, and how good it is. Immutable. */
public final class Interpolant {
    /** Rounded nodes are put back on the grid where their rounding would move f by more than this many ulps. */
    private static final double VISIBLE_JITTER = 64;

    /** On fewer doubles than this, times the degree squared, neighbouring nodes can coincide. */
    private static final double DISTINCT_NODES = 1;

    private final Samples samples;
    private final int noisyAncestors;
    private final double hole;
    private final double[] sizes;
    private double[] re;
    private double @Nullable [] im;
    private double peak;
    private final double jitter;

    /** Made on first use. A race only makes it twice. */
    private @Nullable Tail confirmed;

    /** Whether the coefficients are the transform of the samples just as they were taken. */
    private boolean untouched;

    /** Interpolates samples; coarse is the interpolant of half the degree on the same panel, if there is one. */
    Interpolant(Samples samples, int noisyAncestors, @Nullable Interpolant coarse) {
        this.samples = samples;
        this.noisyAncestors = noisyAncestors;
        double[] valuesRe = samples.re();
        double[] valuesIm = samples.im();
        Grid grid = samples.grid();
        peak = samples.peak();
        double missing = !samples.atLeft().isFinite()
                ? panel().from()
                : samples.atRight().isFinite() ? Double.NaN : panel().to();
        int place = Double.isFinite(peak) ? -1 : samples.hole();
        if (place >= 0) {
            missing = samples.x(place);
            valuesRe = filled(valuesRe, place, grid);
            valuesIm = valuesIm == null ? null : filled(valuesIm, place, grid);
            peak = Doubles.peak(valuesRe, valuesIm);
        }
        hole = missing;
        sizes = new double[valuesRe.length];
        untouched = place < 0;
        Interpolant half = untouched && coarse != null && coarse.untouched ? coarse : null;
        re = transform(grid, valuesRe, half == null ? null : half.re);
        im = valuesIm == null ? null : transform(grid, valuesIm, half == null ? null : half.im);
        jitter = measure();
        if (jitter > VISIBLE_JITTER * Doubles.EPSILON * peak
                && Doubles.ulpsAcross(panel()) > DISTINCT_NODES * degree() * degree()) {
            double[] actual = new double[valuesRe.length];
            Arrays.setAll(actual, j -> Doubles.local(panel(), samples.x(j)));
            untouched = false;
            Barycentric exact = new Barycentric(actual);
            re = exact.coefficients(valuesRe, grid);
            im = valuesIm == null ? null : exact.coefficients(valuesIm, grid);
            measure();
        }
    }

    private static double[] transform(Grid grid, double[] values, double @Nullable [] ofHalfDegree) {
        return ofHalfDegree == null ? grid.coefficients(values) : grid.coefficients(values, ofHalfDegree);
    }

    /** Gives a missing sample the value that makes the top coefficient zero, which interpolates the others. */
    private static double[] filled(double[] values, int place, Grid grid) {
        int top = values.length - 1;
        double[] filled = values.clone();
        filled[place] = 0;
        double[] unit = new double[values.length];
        unit[place] = 1;
        filled[place] = -grid.coefficients(filled)[top] / grid.coefficients(unit)[top];
        return filled;
    }

    /** Records the coefficients' sizes, and returns about how much f changes when x is rounded. */
    private double measure() {
        // The degree is even. Taking the terms in pairs halves the chain of additions.
        double slope = 0;
        double index = 1;
        sizes[0] = size(re, im, 0);
        for (int n = 1; n < sizes.length; n += 2, index += 2) {
            double even = size(re, im, n + 1);
            double odd = size(re, im, n);
            sizes[n + 1] = even;
            sizes[n] = odd;
            slope += Fma.plain(index, odd + even, even);
        }
        return slope * (Doubles.EPSILON * Doubles.reach(panel()) / panel().halfWidth());
    }

    private static double size(double[] re, double @Nullable [] im, int n) {
        return im == null ? Math.abs(re[n]) : Doubles.size(re[n], im[n]);
    }

    private Tail confirm() {
        Tail claimed = Tail.of(sizes, peak, jitter, hasHole());
        // Leaving out a node costs a factor N beside it. Interpolation magnifies noise, most near an end.
        double allowed = (claimed.deviation() + 8 * claimed.noise() + 8 * jitter) * (hasHole() ? degree() : 1);
        if (UsualWitnesses.areAllOf(samples) && usualMiss() <= allowed) {
            return claimed;
        }
        double miss = contradiction(allowed);
        return miss > 0 ? claimed.contradicted(miss, peak) : claimed;
    }

    private double usualMiss() {
        Witness inside = samples.witnesses().get(0);
        Witness left = samples.witnesses().get(1);
        Witness right = samples.witnesses().get(2);
        return UsualWitnesses.miss(re, inside.re(), left.re(), right.re())
                + (im == null ? 0 : UsualWitnesses.miss(im, inside.im(), left.im(), right.im()));
    }

    /** Returns the largest miss of a witness that is more than allowed, or zero. */
    private double contradiction(double allowed) {
        double miss = 0;
        for (Witness witness : samples.witnesses()) {
            double distance = distance(witness.x(), witness.re(), witness.im());
            miss = distance > allowed + witness.slack() * peak ? Math.max(miss, distance) : miss;
        }
        if (basis() == PolynomialBasis.LEGENDRE) {
            // The ends are not nodes, and a jump can hide beyond the last one.
            double left = distance(
                    panel().from(), samples.atLeft().re(), samples.atLeft().im());
            double right = distance(
                    panel().to(), samples.atRight().re(), samples.atRight().im());
            miss = Math.max(miss, Math.max(left > 4 * allowed ? left : 0, right > 4 * allowed ? right : 0));
        }
        return miss;
    }

    private double distance(double x, double valueRe, double valueIm) {
        double t = Doubles.local(panel(), x);
        return Doubles.size(basis().evaluate(re, t) - valueRe, im == null ? 0 : basis().evaluate(im, t) - valueIm);
    }

    public Interval panel() {
        return samples.panel();
    }

    public PolynomialBasis basis() {
        return samples.basis();
    }

    public int degree() {
        return sizes.length - 1;
    }

    /** The coefficients' real parts. */
    public double[] re() {
        return re;
    }

    /** Their imaginary parts; null for a real amplitude. */
    public double @Nullable [] im() {
        return im;
    }

    /** Their sizes. */
    public double[] sizes() {
        return sizes;
    }

    /** The size of the largest sample. */
    public double peak() {
        return peak;
    }

    /** What the coefficients say of those beyond them, unless a witness contradicts it. */
    public Tail tail() {
        Tail tail = confirmed;
        if (tail == null) {
            tail = confirm();
            confirmed = tail;
        }
        return tail;
    }

    /** The largest of the last four coefficients. It is cheaper than the tail, and tells if that has not fallen far. */
    public double top() {
        return Tail.window(sizes, degree());
    }

    /** Whether f is 0/0 at a node or an end, so that p is extrapolated there. */
    public boolean hasHole() {
        return !Double.isNaN(hole);
    }

    public double hole() {
        return hole;
    }

    /** Returns p at the panel's t. */
    public Complex at(double t) {
        return new Complex(basis().evaluate(re, t), im == null ? 0 : basis().evaluate(im, t));
    }

    Samples samples() {
        return samples;
    }

    /** How many times in a row the panel has been split without getting smoother. */
    int noisyAncestors() {
        return noisyAncestors;
    }

    Interpolant withNoisyAncestors(int count) {
        return new Interpolant(samples, count, null);
    }
}
