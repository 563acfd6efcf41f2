package org.filon.engine.moments.wkb;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.special.numerics.Doubles;

/**
 * The function A(x) exp(ikx) Π Eₘ(x)^pₘ on a part, where the envelope A is smooth and the Eₘ are {@link PhaseFunction}s.
 *
 * @param rate k
 * @param powers the pₘ, with no zeros at the end; a negative power is that of the conjugate
 * @param re the real part of A at the nodes
 * @param im its imaginary part
 * @param error its absolute error there
 */
record Mode(DD rate, int[] powers, double[] re, double[] im, double[] error) {
    static final int[] NO_POWERS = {};

    /** Returns c exp(ikx), where c has a relative error. */
    static Mode constant(DD rate, Complex c, double accuracy, int count) {
        Mode mode = new Mode(rate, NO_POWERS, new double[count], new double[count], new double[count]);
        Arrays.fill(mode.re, c.re());
        Arrays.fill(mode.im, c.im());
        Arrays.fill(mode.error, accuracy * c.abs());
        return mode;
    }

    /** Returns the mode with no phase that has these values, each with one absolute error. */
    static Mode of(Complex[] values, double error) {
        int count = values.length;
        Mode mode = new Mode(DD.ZERO, NO_POWERS, new double[count], new double[count], new double[count]);
        for (int j = 0; j < count; j++) {
            mode.re[j] = values[j].re();
            mode.im[j] = values[j].im();
            mode.error[j] = error;
        }
        return mode;
    }

    /** Returns the envelope alone. */
    Mode envelope() {
        return new Mode(DD.ZERO, NO_POWERS, re, im, error);
    }

    /** Returns the envelope's series. */
    Envelope series() {
        return Envelope.through(re, im, error);
    }

    /** Returns this envelope on the phase function of a number. */
    Mode on(int function) {
        int[] one = new int[function + 1];
        one[function] = 1;
        return new Mode(rate, one, re, im, error);
    }

    Mode times(Mode other) {
        int count = re.length;
        double[] productRe = new double[count];
        double[] productIm = new double[count];
        double[] productError = new double[count];
        for (int j = 0; j < count; j++) {
            productRe[j] = re[j] * other.re[j] - im[j] * other.im[j];
            productIm[j] = re[j] * other.im[j] + im[j] * other.re[j];
            double size = Doubles.modulus(re[j], im[j]);
            double otherSize = Doubles.modulus(other.re[j], other.im[j]);
            productError[j] =
                    (size + error[j]) * other.error[j] + otherSize * (error[j] + 0.5 * Doubles.EPSILON * size);
            // A product that underflows is no exact zero, and a later factor may magnify it.
            if (productError[j] < Double.MIN_NORMAL && size + error[j] > 0 && otherSize + other.error[j] > 0) {
                productError[j] += Doubles.UNDERFLOW;
            }
        }
        DD sum = rate.add(other.rate);
        DD snapped = Math.abs(sum.hi()) <= Doubles.DOUBLE_DOUBLE_ROUNDING * Math.abs(rate.hi()) ? DD.ZERO : sum;
        return new Mode(snapped, sum(powers, other.powers), productRe, productIm, productError);
    }

    private static int[] sum(int[] first, int[] second) {
        if (first.length < second.length) {
            return sum(second, first);
        }
        int[] sum = second.length == 0 ? first : first.clone();
        int length = first.length;
        for (int m = 0; m < second.length; m++) {
            sum[m] += second[m];
        }
        while (length > 0 && sum[length - 1] == 0) {
            length--;
        }
        return length == sum.length ? sum : Arrays.copyOf(sum, length);
    }

    /** Adds a mode with the {@link #hasPhaseOf same phase}. */
    Mode plus(Mode other) {
        Mode sum = new Mode(rate, powers, re.clone(), im.clone(), error.clone());
        for (int j = 0; j < re.length; j++) {
            sum.re[j] += other.re[j];
            sum.im[j] += other.im[j];
            sum.error[j] += other.error[j];
        }
        return sum;
    }

    Mode times(Complex factor) {
        if (factor.equals(Complex.ONE)) {
            return this;
        }
        Mode product =
                new Mode(rate, powers, scaled(re, factor.re()), scaled(im, factor.re()), scaled(error, factor.abs()));
        for (int j = 0; factor.im() != 0 && j < re.length; j++) {
            product.re[j] -= factor.im() * im[j];
            product.im[j] += factor.im() * re[j];
        }
        return product;
    }

    Mode conjugate() {
        int[] negated = powers.length == 0 ? powers : new int[powers.length];
        Arrays.setAll(negated, m -> -powers[m]);
        return new Mode(rate.hi() == 0 ? rate : rate.negate(), negated, re, scaled(im, -1), error);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = factor * values[j];
        }
        return scaled;
    }

    boolean hasPhaseOf(Mode other) {
        return Arrays.equals(powers, other.powers)
                && Math.abs((rate.hi() - other.rate.hi()) + (rate.lo() - other.rate.lo()))
                        <= Doubles.DOUBLE_DOUBLE_ROUNDING * Math.abs(rate.hi());
    }

    /** Orders modes so that those of the same phase are neighbours. */
    int compareByPhase(Mode other) {
        int order = Arrays.compare(powers, other.powers);
        order = order != 0 ? order : Double.compare(rate.hi(), other.rate.hi());
        return order != 0 ? order : Double.compare(rate.lo(), other.rate.lo());
    }

    /** Returns 1 for one of two conjugate modes, −1 for the other, and 0 for a mode with no phase. */
    int direction() {
        return powers.length > 0 ? Integer.signum(powers[powers.length - 1]) : (int) Math.signum(rate.hi());
    }
}
