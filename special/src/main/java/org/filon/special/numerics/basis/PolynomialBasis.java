package org.filon.special.numerics.basis;

import java.util.Arrays;
import org.filon.api.Basis;

/** Orthogonal polynomials φₙ on [−1, 1] with φₙ(1) = 1, known through the operators that are banded in them. */
public enum PolynomialBasis {
    CHEBYSHEV {
        @Override
        public double raising(int n) {
            return n == 0 ? 1 : 0.5;
        }

        @Override
        public double slope(int n) {
            return 0.5 * n;
        }

        @Override
        public Grid grid(int degree) {
            return ChebyshevGrid.of(degree);
        }

        @Override
        public double evaluate(double[] coefficients, double t) {
            return Chebyshev.at(coefficients, t);
        }
    },
    LEGENDRE {
        @Override
        public double raising(int n) {
            return (n + 1.0) / (2.0 * n + 1);
        }

        @Override
        public double slope(int n) {
            return n * raising(n);
        }

        @Override
        public Grid grid(int degree) {
            return GaussGrid.of(degree);
        }

        @Override
        public double evaluate(double[] coefficients, double t) {
            double previous = 0;
            double current = 1;
            double sum = 0;
            for (int n = 0; n < coefficients.length; n++) {
                sum += coefficients[n] * current;
                double next = ((2 * n + 1) * t * current - n * previous) / (n + 1);
                previous = current;
                current = next;
            }
            return sum;
        }
    };

    /** Enough for any ODE of modest degree. */
    private static final int KEPT_POWERS = 48;

    private static final double[][][] POWERS = {CHEBYSHEV.powers(KEPT_POWERS), LEGENDRE.powers(KEPT_POWERS)};

    /** Returns the polynomials of a basis, which must not be the Fourier one. */
    public static PolynomialBasis of(Basis basis) {
        return switch (basis) {
            case CHEBYSHEV -> CHEBYSHEV;
            case LEGENDRE -> LEGENDRE;
            case FOURIER -> throw new IllegalArgumentException("the Fourier basis is not made of polynomials");
        };
    }

    public Basis basis() {
        return this == CHEBYSHEV ? Basis.CHEBYSHEV : Basis.LEGENDRE;
    }

    /** The number uₙ in t φₙ = uₙ φₙ₊₁ + (1 − uₙ) φₙ₋₁. */
    public abstract double raising(int n);

    /** The number eₙ in (1 − t²) φₙ′ = eₙ (φₙ₋₁ − φₙ₊₁). */
    public abstract double slope(int n);

    /** The degree + 1 points at which this basis interpolates. */
    public abstract Grid grid(int degree);

    /** Sums cₙ φₙ(t). */
    public abstract double evaluate(double[] coefficients, double t);

    /** Returns the j + 1 coefficients of tʲ. The array is shared: do not write to it. */
    public double[] power(int j) {
        return j < KEPT_POWERS ? POWERS[this == CHEBYSHEV ? 0 : 1][j] : powers(j + 1)[j];
    }

    double[][] powers(int count) {
        double[][] powers = new double[count][];
        powers[0] = new double[] {1};
        for (int j = 1; j < count; j++) {
            powers[j] = timesT(Arrays.copyOf(powers[j - 1], j + 1), 0);
        }
        return powers;
    }

    /**
     * Multiplies a short series by t. Place k holds the coefficient of φ_{first + k}; those of negative index are zero,
     * and the product must fit.
     */
    public double[] timesT(double[] series, int first) {
        double[] product = new double[series.length];
        for (int k = Math.max(0, -first); k < series.length; k++) {
            if (series[k] != 0) {
                double raising = raising(first + k);
                product[k + 1] += raising * series[k];
                if (first + k > 0) {
                    product[k - 1] += (1 - raising) * series[k];
                }
            }
        }
        return product;
    }
}
