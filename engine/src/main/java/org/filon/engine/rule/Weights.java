package org.filon.engine.rule;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.FourierTransform;
import org.filon.special.numerics.basis.Grid;
import org.filon.special.numerics.basis.PolynomialBasis;

/** The nodes xⱼ of an interpolatory rule and its weights wⱼ = ∫ ℓⱼ h dx, where ℓⱼ is 1 at xⱼ and 0 at the others. */
public record Weights(double[] nodes, double[] re, double[] im) {
    /** Returns the rule of an empty range. */
    public static Weights zero(double x, int count) {
        double[] nodes = new double[count];
        Arrays.fill(nodes, x);
        return new Weights(nodes, new double[count], new double[count]);
    }

    /** The weights are the transpose of the interpolating transform, applied to the moments. */
    public static Weights polynomial(MomentSource kernel, Interval range, PolynomialBasis basis, int count) {
        MomentVector moments = usable(kernel, kernel.moments(range, basis, count, GrowthLimit.EVERY_MOMENT));
        Grid grid = basis.grid(count - 1);
        double[] nodes = new double[count];
        Arrays.setAll(nodes, j -> Doubles.global(range, grid.nodes()[count - 1 - j]));
        return new Weights(nodes, backwards(grid.weights(moments.re()), 1), backwards(grid.weights(moments.im()), 1));
    }

    /** wⱼ = (1/n) Σ σ_k exp(−ikxⱼ) over |k| ≤ n/2, with the terms at exactly n/2 halved, and xⱼ = a + 2πj/n. */
    public static Weights periodic(MomentSource kernel, Interval period, int count) {
        int highest = count / 2;
        MomentVector moments = usable(kernel, kernel.overPeriod(period).moments(highest + 1));
        double[] terms = new double[2 * count];
        for (int k = -highest; k <= highest; k++) {
            Complex term = moments.get(k + highest)
                    .times(Phase.ofProduct(-k, period.from()))
                    .times((2 * Math.abs(k) == count ? 0.5 : 1) / count);
            int place = 2 * Math.floorMod(k, count);
            terms[place] += term.re();
            terms[place + 1] += term.im();
        }
        new FourierTransform(count).complex(terms);
        // The range misses an exact period by a rounding error, and there the amplitude is what it is at the start.
        Complex defect = kernel.overPeriod(period).defect().get(0);
        terms[0] -= defect.re();
        terms[1] -= defect.im();
        Weights weights = zero(0, count);
        Arrays.setAll(weights.nodes, j -> period.from() + 2 * Math.PI * j / count);
        Arrays.setAll(weights.re, j -> terms[2 * j]);
        Arrays.setAll(weights.im, j -> terms[2 * j + 1]);
        return weights;
    }

    /** Returns the rule for the range taken the other way. */
    public Weights reversed() {
        return new Weights(backwards(nodes, 1), backwards(re, -1), backwards(im, -1));
    }

    /** Refuses moments that could not be computed, since a rule has no error estimate to show it in. */
    static MomentVector usable(MomentSource kernel, MomentVector moments) {
        if (kernel.exhausted()) {
            throw new IllegalArgumentException(Outcome.KERNEL_TOO_COSTLY);
        }
        for (int n = 0; n < moments.count(); n++) {
            if (!moments.get(n).isFinite()) {
                throw new IllegalArgumentException("the kernel's moments are not finite on this range");
            }
        }
        return moments;
    }

    private static double[] backwards(double[] values, double sign) {
        double[] turned = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            turned[j] = 0 + sign * values[values.length - 1 - j];
        }
        return turned;
    }
}
