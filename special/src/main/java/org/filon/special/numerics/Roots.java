package org.filon.special.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Polynomial;

/** Zeros and minima of a real function that a grid has bracketed, and the roots of a complex polynomial of low degree. */
public final class Roots {
    /** The secant method needs no more steps at a simple zero. After them, bisection ends within 64. */
    private static final int SECANT_STEPS = 12;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** This many golden sections shorten a bracket by 10⁻²⁵, which ends a search that closes in on x = 0. */
    private static final int MOST_SECTIONS = 120;

    /** A root of multiplicity four gains a bit every two or three steps, and has thirteen to gain. */
    private static final int MOST_ITERATIONS = 80;

    private Roots() {}

    /**
     * Returns the point between two where a function changes sign, to the nearer of two neighbouring doubles. Bisection
     * counts the doubles, so it is as quick at any scale.
     */
    public static double zero(DoubleUnaryOperator f, double left, double right) {
        long low = number(left);
        long high = number(right);
        double before = left;
        double atBefore = f.applyAsDouble(left);
        double x = right;
        double value = f.applyAsDouble(right);
        boolean rising = atBefore < 0;
        for (int step = 0; low + 1 < high; step++) {
            // A zero at 0 is common, and would be approached without end.
            long trial = low < 0 && high > 0 ? 0 : number(x - value * ((x - before) / (value - atBefore)));
            trial = step < SECANT_STEPS && low <= trial && trial <= high
                    ? Math.max(low + 1, Math.min(high - 1, trial))
                    : (low >> 1) + (high >> 1) + (low & high & 1);
            before = x;
            atBefore = value;
            x = ofNumber(trial);
            value = f.applyAsDouble(x);
            if (value == 0) {
                return x;
            } else if ((value < 0) == rising) {
                low = trial;
            } else {
                high = trial;
            }
        }
        boolean lower = Math.abs(f.applyAsDouble(ofNumber(low))) <= Math.abs(f.applyAsDouble(ofNumber(high)));
        return ofNumber(lower ? low : high);
    }

    /** Numbers the doubles in order. */
    private static long number(double x) {
        return x < 0 ? -Doubles.rank(x) : Doubles.rank(x);
    }

    private static double ofNumber(long number) {
        return number < 0 ? -Double.longBitsToDouble(-number) : Double.longBitsToDouble(number);
    }

    /** Returns where f is least, by golden sections from a point that is no higher than the two around it. */
    public static double minimum(DoubleUnaryOperator f, double left, double start, double right) {
        double low = left;
        double high = right;
        Interruption.check();
        double best = start;
        double least = f.applyAsDouble(best);
        for (int step = 0; step < MOST_SECTIONS && high - low > 2 * Math.ulp(best); step++) {
            double trial = best + GOLDEN * ((high - best > best - low ? high : low) - best);
            double value = f.applyAsDouble(trial);
            double worse = value < least ? best : trial;
            if (value < least) {
                best = trial;
                least = value;
            }
            low = worse < best ? worse : low;
            high = worse > best ? worse : high;
        }
        return best;
    }

    /**
     * Returns the roots of a monic polynomial, in the order of their imaginary parts. Above degree 2 it uses the Weierstrass
     * (Durand–Kerner) iteration, from points on a spiral.
     *
     * @param monic the coefficients, lowest first
     */
    public static Complex[] ofMonic(Complex... monic) {
        if (monic.length == 2) {
            return new Complex[] {monic[0].negate()};
        } else if (monic.length == 3) {
            Complex mean = monic[1].times(-0.5);
            Complex root = mean.times(mean).minus(monic[0]).sqrt();
            Complex half = root.im() < 0 ? root.negate() : root;
            return new Complex[] {mean.minus(half), mean.plus(half)};
        }
        Polynomial p = Polynomial.of(monic);
        Complex[] roots = new Complex[monic.length - 1];
        double size = IntStream.range(0, roots.length)
                .mapToDouble(k -> Math.pow(monic[k].abs(), 1.0 / (roots.length - k)))
                .max()
                .orElseThrow();
        Arrays.setAll(roots, k -> Complex.polar(size * (1 + 0.1 * k), 0.4 + 1.7 * k));
        double change = size;
        for (int step = 0; step < MOST_ITERATIONS && change > Doubles.EPSILON * size; step++) {
            change = 0;
            for (int k = 0; k < roots.length; k++) {
                Complex correction = p.at(roots[k]).dividedBy(slopeAt(roots, k));
                if (correction.isFinite()) {
                    roots[k] = roots[k].minus(correction);
                    change = Math.max(change, correction.abs());
                }
            }
        }
        Arrays.sort(roots, Comparator.comparingDouble(Complex::im));
        return roots;
    }

    /** Returns the derivative of a monic polynomial at its root k, which is the product of its differences from the others. */
    public static Complex slopeAt(Complex[] roots, int k) {
        Complex product = Complex.ONE;
        for (int m = 0; m < roots.length; m++) {
            product = m == k ? product : product.times(roots[k].minus(roots[m]));
        }
        return product;
    }
}
