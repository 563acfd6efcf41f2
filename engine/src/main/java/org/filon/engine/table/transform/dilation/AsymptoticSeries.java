package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.special.numerics.Doubles;

/**
 * A function at large z, as a sum of modes exp(iκz) (z/z₀)ˢ Σ aₘ uᵐ with u = z₀/z ≤ 1. Sums and products of such functions are
 * of the same form. Immutable.
 *
 * @param modes no two of which could be added into one
 */
record AsymptoticSeries(List<Branch> modes) {
    /** Each mode costs a pass over the samples, so a kernel with more than this is not expanded further. */
    static final int MOST_MODES = 16;

    static final Algebra<AsymptoticSeries> ALGEBRA = new Algebra<>(
            AsymptoticSeries::constant,
            AsymptoticSeries::plus,
            AsymptoticSeries::times,
            AsymptoticSeries::conjugate,
            each -> each.plus(each.conjugate()).times(constant(Complex.real(0.5))));

    /** A mode is absent, or two are conjugate, to within this times their errors. */
    private static final double NOISE = 8;

    /**
     * One mode.
     *
     * @param rateError the error of κ
     * @param error that of the sum over m
     */
    record Branch(double rate, double rateError, double power, Complex[] terms, double error) {
        /** A bound on the sum over m. */
        double size() {
            return Arrays.stream(terms).mapToDouble(Complex::abs).sum();
        }

        Complex term(int m) {
            return m >= 0 && m < terms.length ? terms[m] : Complex.ZERO;
        }

        Branch times(Branch other) {
            Complex[] product = new Complex[terms.length + other.terms.length - 1];
            Arrays.fill(product, Complex.ZERO);
            for (int j = terms.length - 1; j >= 0; j--) {
                for (int k = 0; k < other.terms.length; k++) {
                    product[j + k] = product[j + k].plus(terms[j].times(other.terms[k]));
                }
            }
            double negligible = Doubles.EPSILON * size() * other.size() / product.length;
            int length = product.length;
            while (length > 1 && product[length - 1].abs() < negligible) {
                length--;
            }
            double sum = rate + other.rate;
            return new Branch(
                    sum,
                    sum == 0 ? 0 : rateError + other.rateError + Math.abs(sum - rate - other.rate),
                    power + other.power,
                    Arrays.copyOf(product, length),
                    error * other.size() + size() * (other.error + Doubles.EPSILON * other.size()));
        }

        /** Whether the two have one rate, and powers that differ by a whole number. */
        boolean matches(Branch other) {
            return rate == other.rate && power - other.power == Math.rint(power - other.power);
        }

        Branch plus(Branch other) {
            if (other.power > power) {
                return other.plus(this);
            }
            int shift = (int) (power - other.power);
            Complex[] sum = new Complex[Math.max(terms.length, shift + other.terms.length)];
            Arrays.setAll(sum, m -> term(m).plus(other.term(m - shift)));
            return new Branch(rate, Math.max(rateError, other.rateError), power, sum, error + other.error);
        }

        Branch conjugate() {
            Complex[] conjugates = Arrays.stream(terms).map(Complex::conjugate).toArray(Complex[]::new);
            return new Branch(0 - rate, rateError, power, conjugates, error);
        }

        boolean isNoise() {
            return size() <= NOISE * error;
        }
    }

    static AsymptoticSeries constant(Complex value) {
        return new AsymptoticSeries(List.of(new Branch(0, 0, 0, new Complex[] {value}, 0)));
    }

    /** Adds up the modes that match, and drops those that cancel. */
    static AsymptoticSeries of(List<Branch> modes) {
        List<Branch> merged = new ArrayList<>();
        for (Branch mode : modes) {
            int k = 0;
            while (k < merged.size() && !merged.get(k).matches(mode)) {
                k++;
            }
            if (k < merged.size()) {
                merged.set(k, merged.get(k).plus(mode));
            } else {
                merged.add(mode);
            }
        }
        merged.removeIf(Branch::isNoise);
        return new AsymptoticSeries(merged);
    }

    boolean hasTooManyModes() {
        return modes.size() > MOST_MODES;
    }

    AsymptoticSeries plus(AsymptoticSeries other) {
        List<Branch> both = new ArrayList<>(modes);
        both.addAll(other.modes);
        return hasTooManyModes() ? this : other.hasTooManyModes() ? other : of(both);
    }

    AsymptoticSeries times(AsymptoticSeries other) {
        if (hasTooManyModes() || other.hasTooManyModes()) {
            return hasTooManyModes() ? this : other;
        }
        return of(modes.stream()
                .flatMap(mode -> other.modes.stream().map(mode::times))
                .toList());
    }

    AsymptoticSeries conjugate() {
        return new AsymptoticSeries(modes.stream().map(Branch::conjugate).toList());
    }

    boolean isReal() {
        return plus(conjugate().times(constant(Complex.real(-1)))).modes.isEmpty();
    }

    /** Returns modes of κ ≥ 0 whose sum has a real function as its real part. */
    List<Branch> half() {
        Branch two = constant(Complex.real(2)).modes.get(0);
        return modes.stream()
                .filter(mode -> mode.rate >= 0)
                .map(mode -> mode.rate == 0 ? mode : mode.times(two))
                .toList();
    }
}
