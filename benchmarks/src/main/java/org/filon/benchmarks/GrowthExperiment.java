package org.filon.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.special.Bessel;
import org.filon.special.Phase;

/** The errors of Chebyshev moments against n: the paper's recurrences run forward, beside Filon's stable solve. */
final class GrowthExperiment {
    static final double OMEGA = 200;
    private static final int COUNT = 301;

    /** A curve is cut where it passes this, since no digit is left. */
    private static final double LARGEST = 100;

    // The true moments come from a graded Clenshaw–Curtis rule that resolves T₃₀₀ at the ends of the range.
    private static final int PANELS = 1500;
    private static final int INTERIOR_NODES = 63;
    private static final double GRADING = 30;

    private final Filon filon;

    GrowthExperiment(Filon filon) {
        this.filon = filon;
    }

    List<Chart> charts() {
        return List.of(algebraic(-0.2), algebraic(-0.7), hankel(1), hankel(0.2));
    }

    /** The kernel sgn(x) |x|^α exp(iωx) on [−1, 1]. */
    Chart algebraic(double alpha) {
        Complex[] right = bruteForce(x -> Phase.ofProduct(OMEGA, x).times(Math.pow(x, alpha)), 0);
        Complex[] truth = new Complex[COUNT];
        // The left half is the right half's conjugate, times −(−1)ⁿ.
        Arrays.setAll(truth, n -> n % 2 == 0 ? Complex.imaginary(2 * right[n].im()) : Complex.real(2 * right[n].re()));
        IntFunction<Complex[]> row = n -> new Complex[] {
            Complex.ONE,
            Complex.imaginary(2 * (n - 3 - alpha) / OMEGA),
            Complex.real(-1),
            Complex.imaginary(4 * (alpha - 1) / OMEGA),
            Complex.real(-1),
            Complex.imaginary(-2 * (n + 3 + alpha) / OMEGA),
            Complex.ONE
        };
        Kernel kernel = filon.kernel("signed-algebraic").with("alpha", alpha);
        return chart(
                "Algebraic kernel, α = −" + -alpha,
                row,
                truth,
                filon.moments(kernel, OMEGA, -1, 1, Basis.CHEBYSHEV, COUNT));
    }

    /** The kernel H₀(ωx) exp(iωβx) on [0, 1]. */
    Chart hankel(double beta) {
        Bessel bessel = Bessel.ofOrder(0);
        Complex[] truth = bruteForce(
                x -> bessel.stripped(OMEGA * x, 0).value().times(Phase.ofProduct(OMEGA * (1 + beta), x)), -1);
        // At β = 1 the outer two of the nine terms vanish.
        IntFunction<Complex[]> row = n -> beta == 1 ? Arrays.copyOfRange(nineTerms(n, 1), 1, 8) : nineTerms(n, beta);
        Kernel kernel = filon.kernel("hankel").with("beta", beta);
        return chart(
                "Hankel kernel, β = " + beta, row, truth, filon.moments(kernel, OMEGA, 0, 1, Basis.CHEBYSHEV, COUNT));
    }

    /** The coefficients of σₙ₋₄ to σₙ₊₄. That of σₙ₋ⱼ is that of σₙ₊ⱼ with −n for n. */
    private static Complex[] nineTerms(int n, double beta) {
        double gap = 1 - beta * beta;
        double tilt = beta / OMEGA;
        double small = 1 / (OMEGA * OMEGA);
        Complex[] row = new Complex[9];
        row[4] = new Complex(32 * (3 - n * n) * small + 6 * gap, -16 * tilt);
        for (int side : new int[] {-1, 1}) {
            int m = side * n;
            row[4 + side] = new Complex(32 * (m + 2) * small, -4 * (6 * m + 7) * tilt);
            row[4 + 2 * side] = new Complex(16 * (m + 3) * (m + 3) * small - 4 * gap, 8 * tilt);
            row[4 + 3 * side] = Complex.imaginary(4 * (2 * m + 7) * tilt);
            row[4 + 4 * side] = Complex.real(gap);
        }
        return row;
    }

    /** Gives ∫ Tₙ(t) h(x) dx over [0, 1], where t runs linearly from the given start to 1. */
    private Complex[] bruteForce(DoubleFunction<Complex> h, double start) {
        Sum[] re = new Sum[COUNT];
        Sum[] im = new Sum[COUNT];
        Arrays.setAll(re, n -> Sum.create());
        Arrays.setAll(im, n -> Sum.create());
        new GradedRules(filon, INTERIOR_NODES, GRADING).forEachNode(PANELS, (x, weight) -> {
            Complex term = h.apply(x).times(weight);
            double t = start + (1 - start) * x;
            double previous = t;
            double chebyshev = 1;
            for (int n = 0; n < COUNT; n++) {
                re[n].add(chebyshev * term.re());
                im[n].add(chebyshev * term.im());
                double next = 2 * t * chebyshev - previous;
                previous = chebyshev;
                chebyshev = next;
            }
        });
        return IntStream.range(0, COUNT)
                .mapToObj(n -> new Complex(re[n].getAsDouble(), im[n].getAsDouble()))
                .toArray(Complex[]::new);
    }

    private static Chart chart(String title, IntFunction<Complex[]> row, Complex[] truth, Moments stable) {
        int width = row.apply(1).length - 1;
        double size = Arrays.stream(truth).mapToDouble(Complex::abs).max().orElseThrow();
        Complex[] forward = run(row, n -> truth[Math.abs(n)]);
        // The columns of the paper's product of companion matrices are the solutions that start from unit vectors.
        double[] squares = new double[COUNT];
        for (int unit = 1 - width / 2; unit <= width / 2; unit++) {
            int place = unit;
            Complex[] column = run(row, n -> n == place ? Complex.ONE : Complex.ZERO);
            for (int n = 0; n < COUNT; n++) {
                for (int entry = Math.max(0, n + 1 - width); entry <= n; entry++) {
                    squares[n] += Math.pow(column[entry].abs(), 2);
                }
            }
        }
        return new Chart(
                title,
                "n",
                false,
                List.of(
                        curve("forward run", n -> forward[n].minus(truth[n]).abs() / size),
                        curve("growth × 2⁻⁵²", n -> Math.sqrt(squares[n]) * Math.ulp(1.0)),
                        curve(
                                "stable solve",
                                n -> stable.value(n).minus(truth[n]).abs() / size)));
    }

    /** Runs the rows n = 1, 2, … forward from the values that the first of them needs, and returns those from σ₀ on. */
    private static Complex[] run(IntFunction<Complex[]> row, IntFunction<Complex> start) {
        int width = row.apply(1).length - 1;
        int offset = width / 2 - 1;
        Complex[] values = new Complex[offset + COUNT];
        for (int place = 0; place < values.length; place++) {
            if (place < width) {
                values[place] = start.apply(place - offset);
                continue;
            }
            Complex[] coefficients = row.apply(place - width + 1);
            Complex sum = Complex.ZERO;
            for (int term = 0; term < width; term++) {
                sum = sum.minus(coefficients[term].times(values[place - width + term]));
            }
            values[place] = sum.dividedBy(coefficients[width]);
        }
        return Arrays.copyOfRange(values, offset, values.length);
    }

    /** Takes the largest of each four errors, since neighbours differ by orders of magnitude. */
    private static Curve curve(String name, IntToDoubleFunction error) {
        double[] errors = IntStream.iterate(0, n -> n < COUNT, n -> n + 4)
                .mapToDouble(n -> IntStream.range(n, Math.min(n + 4, COUNT))
                        .mapToDouble(error)
                        .max()
                        .orElseThrow())
                .takeWhile(value -> value <= LARGEST)
                .toArray();
        return new Curve(
                name,
                IntStream.range(0, errors.length)
                        .mapToDouble(index -> 4 * index)
                        .toArray(),
                errors);
    }
}
