package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.ModifiedRecurrence.Pair;

/**
 * Combinations a I(w) + b K(w) of one order ν ≥ 0, for finite w ≠ 0. Every Bessel and Airy function of a complex argument
 * is one of these with Re w ≥ 0, where I and K are a numerically satisfactory pair.
 *
 * <p>K comes from Hankel's expansion, or from an order |μ| ≤ ½ by the recurrence. I comes from K(w) and K(−w) where
 * both can be had, and otherwise from the Wronskian. The exponentials and a power of two are kept apart until the end, so
 * that a result overflows only if it must.
 */
final class ModifiedBessel {
    /** The factor exp(re · Re w + i · im · Im w) that a scaled function carries. */
    record Scaling(int re, int im) {
        static final Scaling NONE = new Scaling(0, 0);

        /** exp(w), which takes the decay and the phase out of K. */
        static final Scaling GROWING = new Scaling(1, 1);

        /** exp(−w). */
        static final Scaling DECAYING = new Scaling(-1, -1);

        /** exp(−Re w), which takes the growth out of I. */
        static final Scaling MODULUS = new Scaling(-1, 0);

        /** Returns the same factor after a reflection that takes w to −w or its conjugate. A modulus keeps its form. */
        Scaling mirrored() {
            return im == 0 ? this : new Scaling(-re, -im);
        }
    }

    /** Temme's series cancels by about exp(|w| + Re w), and serves while that exponent is below this. */
    private static final double SERIES_REACH = 1.5;

    /** Term n of Miller's sum is about exp(−2√(n(|w| + Re w))), which is below rounding once the product is this. */
    private static final double MILLER_DEPTH = 340;

    /** That estimate needs n well above |w|. These many more terms make up for it below |w| = 32. */
    private static final int MILLER_SPARE = 10;

    /** log 2 in two parts. The first has 32 bits, so that its product with an integer below 2²¹ is exact. */
    private static final double LOG_TWO_HIGH = 0x1.62e42feep-1;

    private static final double LOG_TWO_LOW = 1.9082149292705877e-10;

    /** Where |Re w| is this large, no order's power of two can bring exp(±w) back into the range of doubles. */
    private static final double HOPELESS = 1e6;

    private final double order;
    private final double base;
    private final int steps;

    /** exp(iπν). */
    private final Complex turn;

    private final BesselSeries series;
    private final HankelExpansion expansion;
    private final HankelExpansion baseExpansion;
    private final HankelExpansion nextExpansion;

    ModifiedBessel(double order) {
        this.order = order;
        steps = (int) Math.rint(order);
        base = order - steps;
        turn = HankelExpansion.halfTurns(order);
        series = new BesselSeries(base, 0);
        expansion = new HankelExpansion(order);
        baseExpansion = new HankelExpansion(base);
        nextExpansion = new HankelExpansion(base + 1);
    }

    /**
     * Returns a I + b K at w exp(iπ·side), for Re w ≥ 0 and a side of ±1, from I(w exp(±iπ)) = exp(±iπν) I(w) and K(w
     * exp(±iπ)) = exp(∓iπν) K(w) ∓ iπ I(w) (DLMF 10.34.1–2).
     */
    Complex continued(Complex a, Complex b, double side, Complex w, Complex wLow, Scaling scaling) {
        Complex rotation = rotation(side);
        Complex first = a.times(rotation).plus(b.times(Complex.imaginary(-side * Math.PI)));
        return combination(first, b.times(rotation.conjugate()), w, wLow, scaling);
    }

    /** Returns a I + b K at w + wLow, for Re w ≥ 0, times the scaling. */
    Complex combination(Complex a, Complex b, Complex w, Complex wLow, Scaling scaling) {
        Pair k = secondKind(w);
        Complex decaying = b;
        Complex growing = Complex.ZERO;
        int exponent = 0;
        if (!isZero(a) && isFar(w)) {
            double side = Math.copySign(1, w.im());
            Complex weight = a.times(Complex.imaginary(-side / Math.PI));
            growing = weight.times(secondKind(w.negate()).lower());
            decaying = b.minus(weight.times(rotation(side)));
        } else if (!isZero(a)) {
            Complex[] i = new ModifiedRecurrence(w).firstKind(k, order);
            // Near the imaginary axis exp(−w) I oscillates. Its derivative is about exp(−w) (I(ν+1) − I(ν)).
            growing = a.times(i[0].plus(wLow.times(i[1].minus(i[0]))));
            exponent = -k.exponent();
        }
        return term(growing, exponent, scaling.re + 1, scaling.im + 1, w, wLow)
                .plus(term(decaying.times(k.lower()), k.exponent(), scaling.re - 1, scaling.im - 1, w, wLow));
    }

    private Complex rotation(double side) {
        return side > 0 ? turn : turn.conjugate();
    }

    /** Whether K(−w) can be had. Raising its order magnifies errors by about exp(ν² Re w / |w|²), for |w| ≥ ν. */
    private boolean isFar(Complex w) {
        double size = w.abs();
        return expansion.serves(size)
                || (size >= Math.max(HankelExpansion.START, order) && order * order * w.re() <= size * size);
    }

    /** Returns exp(w) K. The next order is left out where the expansion serves, since nothing needs it there. */
    private Pair secondKind(Complex w) {
        double size = w.abs();
        if (expansion.serves(size)) {
            return new Pair(expansion.modified(w), Complex.ZERO, 0);
        }
        Complex[] start;
        if (size >= HankelExpansion.START) {
            start = new Complex[] {
                baseExpansion.modified(w), nextExpansion.modified(w).times(w)
            };
        } else if (size + w.re() >= SERIES_REACH) {
            start = miller(w);
        } else {
            start = series.modifiedSecondKind(w);
            Complex growth = w.exp();
            start = new Complex[] {start[0].times(growth), start[1].times(growth)};
        }
        return new ModifiedRecurrence(w).raise(start[0], start[1], base, steps);
    }

    /**
     * Returns exp(w) K(μ) and w exp(w) K(μ+1) by Temme's form of Miller's algorithm (J. Comput. Phys. 19, 1975). With cₙ
     * = (n − ½)² − μ², the functions pₙ = n! U(μ + ½ + n, 2μ + 1, 2w) are the minimal solution of n pₙ₋₁ = 2(n + w) pₙ −
     * cₙ₊₁ pₙ₊₁ / (n + 1), and Σ pₙ c₁⋯cₙ / n!² = (2w)^(−μ−½) fixes their scale.
     */
    private Complex[] miller(Complex w) {
        double strength = (0.5 - base) * (0.5 + base);
        Complex above = Complex.ZERO;
        Complex current = Complex.ONE;
        Complex difference = Complex.ONE;
        // The sum from term n on, without that term's own pₙ.
        Complex rest = Complex.ZERO;
        // Neighbouring pₙ are close for n far above |w|, so the recurrence is run in their differences.
        for (int n = MILLER_SPARE + (int) (MILLER_DEPTH / (w.abs() + w.re())); n >= 1; n--) {
            double inverse = 1.0 / n;
            difference = difference.plus(
                    current.times(w).times(2 * inverse).minus(above.times(strength * inverse / (n + 1))));
            rest = rest.plus(current).times((n * (n - 1) + strength) * inverse * inverse);
            above = current;
            current = current.plus(difference);
        }
        Complex k = Complex.real(HankelExpansion.ROOT_HALF_PI)
                .dividedBy(w.sqrt().times(Complex.ONE.plus(rest.dividedBy(current))));
        Complex ratio = new Complex(base + 0.5 + w.re(), w.im())
                .minus(above.dividedBy(current).times(strength));
        return new Complex[] {k, k.times(ratio)};
    }

    /** Returns mantissa · 2^exponent · exp(re · Re w + i · im · Im w), at w + wLow. */
    private static Complex term(Complex mantissa, int exponent, int re, int im, Complex w, Complex wLow) {
        double growth = Math.max(-HOPELESS, Math.min(HOPELESS, re * w.re()));
        if (isZero(mantissa) || growth == -HOPELESS) {
            return Complex.ZERO;
        }
        double octaves = Math.rint(growth / LOG_TWO_HIGH);
        double rest = growth == HOPELESS ? 0 : growth - octaves * LOG_TWO_HIGH - octaves * LOG_TWO_LOW + re * wLow.re();
        Complex value = rest == 0 ? mantissa : mantissa.times(Math.exp(rest));
        if (im != 0 && w.im() != 0) {
            value = value.times(Phase.ofProduct(im, 0, w.im(), wLow.im()));
        }
        int power = exponent + (int) octaves;
        return new Complex(Math.scalb(value.re(), power), Math.scalb(value.im(), power));
    }

    private static boolean isZero(Complex z) {
        return z.re() == 0 && z.im() == 0;
    }
}
