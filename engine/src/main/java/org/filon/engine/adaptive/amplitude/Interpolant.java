package org.filon.engine.adaptive.amplitude;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Barycentric;
import org.filon.special.numerics.basis.Grid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** The polynomial p = Σ cₙ φₙ that interpolates one amplitude on one panel, and how good it is. */
public final class Interpolant {
    /** The rounding of the nodes is corrected for where it would move f by more than this many ulps. */
    private static final double VISIBLE_JITTER = 64;

    /** No more than this share of f is put down to the rounding of x, so that a jump on a narrow panel still shows. */
    private static final double LOUDEST_JITTER = 2.5e-6;

    /** Beside a 0/0 an amplitude loses digits, and more the closer it is sampled. This much of its size may be noise. */
    private static final double NOISE_BESIDE_UNDEFINED_POINT = 2.5e-10;

    /** Interpolation magnifies noise by up to this factor: twice the Lebesgue constant of the grids in use. */
    private static final double NOISE_GAIN = 8;

    /** The ends lie beyond the last Gauss points, where the error of p is up to this many times that between them. */
    public static final double BEYOND_NODES = 4;

    /** See {@link #showsFootOfLine}. */
    private static final double LINE_CONTRAST = 1e-8;

    private static final int LINE_SPLITS = 12;

    private final Samples samples;

    /** The first of this amplitude's components. */
    private final int first;

    /** The coefficients' real parts, and their imaginary parts if the amplitude is complex. */
    private double[] re;

    private double @Nullable [] im;
    private final double[] sizes;
    private final double peak;
    private final double undefinedPoint;

    /** About how much f changes when x is rounded. */
    private final double jitter;

    /** Whether the coefficients are the transform of the samples just as they were taken. */
    private final boolean untouched;

    /** Made on first use. A race only makes it twice. */
    private @Nullable SeriesTail tail;

    private SplitHistory history = SplitHistory.NONE;

    /** Interpolates samples; coarse is the interpolant of half the degree on the same panel, if there is one. */
    Interpolant(Samples samples, int amplitude, int parts, @Nullable Interpolant coarse) {
        this.samples = samples;
        first = amplitude * parts;
        Grid grid = samples.grid();
        double[] valuesRe = samples.values()[first];
        double[] valuesIm = parts == 1 ? null : samples.values()[first + 1];
        double largest = Doubles.peak(valuesRe, valuesIm);
        int missing = Double.isFinite(largest) ? -1 : samples.undefinedNode(amplitude, parts);
        if (missing >= 0) {
            valuesRe = filled(valuesRe, missing, grid);
            valuesIm = valuesIm == null ? null : filled(valuesIm, missing, grid);
            largest = Doubles.peak(valuesRe, valuesIm);
        }
        peak = largest;
        undefinedPoint = missing >= 0 ? samples.x(missing) : undefinedEnd(samples, first, first + parts - 1);
        boolean nested = missing < 0 && coarse != null && coarse.untouched;
        re = transform(grid, valuesRe, nested && coarse != null ? coarse.re : null);
        im = valuesIm == null ? null : transform(grid, valuesIm, nested && coarse != null ? coarse.im : null);
        sizes = new double[re.length];
        jitter = measure();
        // On fewer doubles than the degree squared, neighbouring nodes can coincide.
        boolean corrected = jitter > VISIBLE_JITTER * Doubles.EPSILON * peak
                && Doubles.ulpsAcross(panel()) > (double) degree() * degree();
        if (corrected) {
            double[] actual = new double[re.length];
            Arrays.setAll(actual, j -> Doubles.local(panel(), samples.x(j)));
            Barycentric exact = new Barycentric(actual);
            re = exact.coefficients(valuesRe, grid);
            im = valuesIm == null ? null : exact.coefficients(valuesIm, grid);
            measure();
        }
        untouched = missing < 0 && !corrected;
        history = coarse == null ? history : coarse.history;
    }

    private static double undefinedEnd(Samples samples, int re, int im) {
        return Double.isNaN(samples.atLeft()[re] + samples.atLeft()[im])
                ? samples.panel().from()
                : Double.isNaN(samples.atRight()[re] + samples.atRight()[im])
                        ? samples.panel().to()
                        : Double.NaN;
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

    /** Records the coefficients' sizes, and returns the jitter: Σ n|cₙ| is about the slope in t. */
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

    /** The error beyond rounding that the samples may have. */
    private double possibleNoise() {
        return Math.min(jitter, LOUDEST_JITTER * peak)
                + (samples.noise() + (hasUndefinedPoint() ? NOISE_BESIDE_UNDEFINED_POINT : 0)) * peak;
    }

    /** Whether the last coefficients are low enough to be noise. A higher degree would show them to be level. */
    public boolean mayEndInNoise() {
        return tail().top() <= SeriesTail.noiseFloor(Doubles.EPSILON * peak, possibleNoise());
    }

    /** Reads the tail, and holds it against the check points. */
    private SeriesTail confirmedTail() {
        SeriesTail claimed = SeriesTail.of(sizes, peak, possibleNoise());
        // Leaving out a node costs a factor N beside it.
        double allowed =
                (claimed.deviation() + NOISE_GAIN * (claimed.noise() + jitter)) * (hasUndefinedPoint() ? degree() : 1);
        double standard = CheckPoints.standardMiss(samples, first, re)
                + (im == null ? 0 : CheckPoints.standardMiss(samples, first + 1, im));
        if (standard <= allowed) {
            return claimed;
        }
        double miss = 0;
        for (CheckPoint point : samples.checks()) {
            miss = Math.max(miss, missBeyond(point.x(), point.values(), allowed + point.slack() * peak));
        }
        if (basis() == PolynomialBasis.LEGENDRE) {
            // The ends are not nodes, and a jump can hide beyond the last one.
            miss = Math.max(miss, missBeyond(panel().from(), samples.atLeft(), BEYOND_NODES * allowed));
            miss = Math.max(miss, missBeyond(panel().to(), samples.atRight(), BEYOND_NODES * allowed));
        }
        return miss > 0 ? claimed.contradicted(miss, peak) : claimed;
    }

    /** Returns |f − p| at a sample if that is more than allowed, and zero otherwise. */
    private double missBeyond(double x, double[] values, double allowed) {
        Complex p = at(Doubles.local(panel(), x));
        double miss = Doubles.size(p.re() - values[first], im == null ? 0 : p.im() - values[first + 1]);
        return miss > allowed ? miss : 0;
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

    /** What the coefficients say of those beyond them, unless a check point contradicts it. */
    public SeriesTail tail() {
        SeriesTail known = tail;
        if (known == null) {
            known = confirmedTail();
            tail = known;
        }
        return known;
    }

    /** Whether f is 0/0 at a node or an end, so that p is extrapolated there. */
    public boolean hasUndefinedPoint() {
        return !Double.isNaN(undefinedPoint);
    }

    public double undefinedPoint() {
        return undefinedPoint;
    }

    /**
     * Whether a few samples inside the panel stand far above all the others. However small, they may be the foot of a narrow
     * line, such as a Gaussian's. Noise can look the same, so the line is followed through a dozen splits only.
     */
    public boolean showsFootOfLine() {
        if (tail().kind() != SeriesTail.Kind.ROUGH || history.uniform() > 0 || history.localised() > LINE_SPLITS) {
            return false;
        }
        double floor = LINE_CONTRAST * Math.max(peak, tail().level());
        if (size(samples.atLeft()) >= floor || size(samples.atRight()) >= floor) {
            return false;
        }
        int high = 0;
        for (int j = 0; j <= degree(); j++) {
            high += size(samples.at(j)) >= floor ? 1 : 0;
        }
        return high <= SeriesTail.GROUP;
    }

    public boolean vanishesAtAnEnd() {
        return size(samples.atLeft()) == 0 || size(samples.atRight()) == 0;
    }

    private double size(double[] values) {
        return Doubles.size(values[first], im == null ? 0 : values[first + 1]);
    }

    /** Returns p at the panel's t. */
    public Complex at(double t) {
        return new Complex(basis().evaluate(re, t), im == null ? 0 : basis().evaluate(im, t));
    }

    /** How the splits that led to this panel went. */
    public SplitHistory history() {
        return history;
    }

    /** Records the split that made this panel, before anything else sees it. */
    void descendFrom(Interpolant parent, Interpolant sibling) {
        history = SplitHistory.after(parent, this, sibling);
    }
}
