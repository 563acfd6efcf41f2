package org.filon.engine.moments.chebyshev;

import java.util.Arrays;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * Sums the Chebyshev moments of a panel from those of its parts. A part's moments become a rule with weights wⱼ at its
 * own Clenshaw–Curtis points, and that rule integrates the panel's polynomials: σₙ += Σ wⱼ Tₙ(tⱼ).
 */
public final class Assembly {
    /** The sizes of the coefficients of a panel's Tₙ in a part's polynomials sum to about this, and reach this far beyond n√λ. */
    private static final double SPREAD = 1.5;

    private final Interval panel;
    private final MomentVector sum;
    private double largestPart;

    public Assembly(Interval panel, int count) {
        this.panel = panel;
        sum = new MomentVector(count);
    }

    public Interval panel() {
        return panel;
    }

    public int count() {
        return sum.count();
    }

    /** The largest scale of a part so far. */
    public double scale() {
        return largestPart;
    }

    /** The error of the first moment so far. */
    public double error() {
        return sum.error()[0];
    }

    /**
     * Returns how many moments a part must give. On a fraction λ of the panel Tₙ turns no faster than T_m with m = n√λ
     * (Bernstein's inequality), and its coefficients fall beyond that like those of a plane wave.
     */
    public int countFor(Interval part) {
        double m = count() * Math.sqrt(part.halfWidth() / panel.halfWidth());
        return (int) Math.min(count(), m + 10 * Math.cbrt(m) + 12);
    }

    /** Returns the grid for a part with this many moments. Rounding the degree up keeps the grids few and fast. */
    public static ChebyshevGrid gridFor(int count) {
        return ChebyshevGrid.of(count <= 65 ? Math.max(8, (count + 6) / 8 * 8) : (count + 30) / 32 * 32);
    }

    /** Maps a point, given as an offset from a part's left end, to the panel's t. */
    public double local(Interval part, double offset) {
        return Math.min(1, Math.max(-1, ((part.from() - panel.from()) + offset) / panel.halfWidth() - 1));
    }

    /** Adds the moments of a part, taken in that part's own Tₙ. */
    public void add(Interval part, MomentVector moments) {
        if (part.equals(panel)) {
            sum.add(moments);
            largestPart = Math.max(largestPart, moments.scale());
            return;
        }
        ChebyshevGrid grid = gridFor(moments.count());
        double[] points = grid.nodes().clone();
        for (int j = 0; j < points.length; j++) {
            points[j] = local(part, part.halfWidth() * (1 + points[j]));
        }
        add(points, moments, Math.min(1, SPREAD * Math.sqrt(part.halfWidth() / panel.halfWidth())));
    }

    /**
     * Adds the moments of a part in any variable.
     *
     * @param points the panel's t at the part's Clenshaw–Curtis points, which are at least as many as the moments
     * @param stretch the panel's Tₙ is made mostly of the part's T_m up to m = stretch · n
     */
    public void add(double[] points, MomentVector moments, double stretch) {
        ChebyshevGrid grid = ChebyshevGrid.of(points.length - 1);
        double[] weightsRe = grid.weights(Arrays.copyOf(moments.re(), points.length));
        double[] weightsIm = grid.weights(Arrays.copyOf(moments.im(), points.length));
        addRule(points, weightsRe, weightsIm);
        for (int n = 0; n < count(); n++) {
            sum.error()[n] += SPREAD * moments.error()[Math.min(moments.count() - 1, (int) Math.ceil(stretch * n))];
        }
        largestPart = Math.max(largestPart, moments.scale());
    }

    /** Adds a rule with these weights at these values of the panel's t, and its rounding error. */
    public void addRule(double[] points, double[] weightsRe, double[] weightsIm) {
        double[] re = sum.re();
        double[] im = sum.im();
        double mass = 0;
        // Two points at a time, so that their recurrences overlap in the processor.
        for (int j = 0; j < points.length; j += 2) {
            int other = Math.min(j + 1, points.length - 1);
            double firstRe = weightsRe[j];
            double firstIm = weightsIm[j];
            double secondRe = other > j ? weightsRe[other] : 0;
            double secondIm = other > j ? weightsIm[other] : 0;
            mass += Doubles.size(firstRe, firstIm) + Doubles.size(secondRe, secondIm);
            double first = 1;
            double second = 1;
            double firstBefore = points[j];
            double secondBefore = points[other];
            double firstStep = 2 * firstBefore;
            double secondStep = 2 * secondBefore;
            for (int n = 0; n < re.length; n++) {
                re[n] += Fma.plain(first, firstRe, second * secondRe);
                im[n] += Fma.plain(first, firstIm, second * secondIm);
                double firstNext = Fma.plain(firstStep, first, -firstBefore);
                double secondNext = Fma.plain(secondStep, second, -secondBefore);
                firstBefore = first;
                secondBefore = second;
                first = firstNext;
                second = secondNext;
            }
        }
        // Rounding t moves Tₙ by n ulps inside the panel, and by n² near its ends.
        for (int n = 0; n < re.length; n++) {
            sum.error()[n] += Doubles.EPSILON * mass * (1 + 0.5 * n + 0.25 * n * n);
        }
    }

    /** Adds an error that is the same for every moment. */
    public void addError(double error) {
        for (int n = 0; n < count(); n++) {
            sum.error()[n] += error;
        }
    }

    public MomentVector result() {
        sum.setScale(Math.max(largestPart, sum.largest()));
        return sum;
    }
}
