package org.filon.engine.kernel.composed;

import java.util.List;
import java.util.function.IntPredicate;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.algebra.Tree;
import org.filon.engine.kernel.algebra.Value;
import org.filon.special.numerics.LocalExponent;

/** An expression at one frequency: its tree, with a function of x for each leaf. */
public record Operands(Tree tree, List<Operand> list, Interval range) {
    /** Distances from a singular point, as fractions of a length, at which only its leading power is left of h. */
    private static final double NEAR = 0x1p-60;

    private static final double NEARER = 0x1p-120;

    /** At this distance and its square, the next power still changes the exponent by less than 10⁻⁴. */
    private static final double NEAR_IF_STEEP = 0x1p-12;

    /** Sums that lose less than this factor are not examined further. */
    private static final double MILD_CANCELLATION = 4;

    /** Irregular fractions of the way to the nearest end, at which a sum that merely has a zero at x has none. */
    private static final double[] ASIDE = {0.137, 0.291};

    public Complex value(double x) {
        return evaluate(x).total();
    }

    private Value evaluate(double x) {
        return tree.evaluate(Value.ALGEBRA, k -> list.get(k).value(x));
    }

    /** Returns the error of the value relative to the envelope, which for a sum that cancels is far below its terms'. */
    public double accuracy(double x) {
        double error = Math.max(
                HarmonicWave.ACCURACY,
                tree.evaluate(Algebra.DEGREES, k -> list.get(k).accuracy(x)));
        if (error < 1 && tree.hasSums()) {
            double end = x - range.from() < range.to() - x ? range.from() : range.to();
            double anchor = Math.abs(x) < Math.abs(x - end) ? 0 : end;
            double cancellation = evaluate(x).cancellation();
            for (int k = 0; k < ASIDE.length && cancellation > MILD_CANCELLATION; k++) {
                cancellation = Math.min(
                        cancellation, evaluate(x + ASIDE[k] * (anchor - x)).cancellation());
            }
            error *= cancellation;
        }
        return error < 2 ? error : 2;
    }

    /** Returns |h(x)| as it would be if no sum cancelled but for its exact constants. */
    public double modulus(double x) {
        Value value = evaluate(x);
        return value.constant().abs() + value.size();
    }

    /** Whether each term has a factor that is zero everywhere. */
    public boolean isZero() {
        return tree.evaluate(
                        Algebra.BOUNDS, k -> list.get(k) instanceof FactorOperand factor && factor.isZero() ? 0.0 : 1.0)
                == 0;
    }

    /** Returns the degree of the expression as a polynomial in some of its leaves and their conjugates. */
    public double degreeIn(IntPredicate leaves) {
        return tree.evaluate(Algebra.DEGREES, k -> leaves.test(k) ? 1.0 : 0.0);
    }

    /** Returns the point at which to take the limit of h at c. The signed length is that of an interval from c. */
    public static double nearest(double c, double length) {
        return c + Math.copySign(Math.max(Math.ulp(c), NEARER * Math.abs(length)), length);
    }

    /** Returns the α for which the {@link #modulus} is like |x − c|^α on one side. It is infinite if that underflows. */
    public double exponent(double c, double length) {
        double exponent = LocalExponent.of(this::modulus, c, NEARER * length, NEAR * length);
        // A product may underflow on the way, as that of two high powers does before their reciprocals multiply it.
        return Double.isFinite(exponent)
                ? exponent
                : LocalExponent.of(this::modulus, c, NEAR_IF_STEEP * NEAR_IF_STEEP * length, NEAR_IF_STEEP * length);
    }
}
