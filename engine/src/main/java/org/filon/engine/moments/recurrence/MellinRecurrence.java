package org.filon.engine.moments.recurrence;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.LocalOde;
import org.filon.engine.kernel.ode.Powers;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence of the moments Mₙ = ∫ vⁿ h dv, where v is the distance from the ODE's origin. With θ = v d/dv, a power of v
 * times the ODE is Σⱼ vʲ Pⱼ(θ) h = 0 for j = 0, …, s. Write μ = m + j + 1 and Pⱼ(θ) = Pⱼ(−μ) + (θ + μ) Qⱼ(θ). Multiplying by vᵐ
 * and integrating gives, for any integer m,
 *
 * <pre>Σⱼ Pⱼ(−μ) M_{m+j} = −[Σⱼ v^μ Qⱼ(θ) h].</pre>
 *
 * On v ≤ 1 the high moments hardly matter to the low ones, so the rows are run down from Mₙ = 0 at some n ≫ 0. That sums
 * Frobenius's series for the adjoint equation. On v ≥ 1 they are run up from n ≪ 0, which sums its asymptotic series: for
 * Bessel's equation these are Lommel's two functions. The moments that are set to zero are bounded and counted as error, so
 * that the result holds whether or not the series converges.
 */
final class MellinRecurrence {
    /** An asymptotic series is cut at about this many radians, where its least term e⁻³⁶ is an ulp. */
    static final double ASYMPTOTIC_RADIANS = 36;

    /** A run is given up once it magnifies the errors of its first rows this much. */
    private static final double MOST_GROWTH = 2000;

    /** The most rows for each power of v in the ODE. An asymptotic series needs {@link #ASYMPTOTIC_RADIANS} at most. */
    private static final int MOST_ROWS = 64;

    /** Rows are tabulated in batches. A hopeless run shows in the first few, and most runs end within the second batch. */
    private static final int FIRST_ROWS = 6;

    private static final int USUAL_ROWS = 40;

    /** The terms of the other end are dropped once their power of v is below this. */
    private static final double NEGLIGIBLE = Doubles.EPSILON * Doubles.EPSILON;

    private final LocalOde ode;

    /** For each j, the coefficients of Pⱼ in the falling powers θ(θ − 1)⋯(θ − k + 1) = vᵏ dᵏ/dvᵏ, for v = τ. */
    private final double[][] euler;

    MellinRecurrence(LocalOde ode) {
        this.ode = ode;
        double[][] a = ode.coefficients();
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int k = 0; k < a.length; k++) {
            if (Powers.norm(a[k]) != 0) {
                lowest = Math.min(lowest, Powers.zerosAtOrigin(a[k]) - k);
                highest = Math.max(highest, Powers.degree(a[k]) - k);
            }
        }
        euler = new double[highest - lowest + 1][0];
        for (int k = a.length - 1; k >= 0; k--) {
            for (int power = 0; power <= Powers.degree(a[k]); power++) {
                if (a[k][2 * power] != 0 || a[k][2 * power + 1] != 0) {
                    int j = power - k - lowest;
                    euler[j] = euler[j].length == 0 ? new double[2 * k + 2] : euler[j];
                    System.arraycopy(a[k], 2 * power, euler[j], 2 * k, 2);
                }
            }
        }
    }

    /**
     * Returns the distance from the origin beyond which the asymptotic series should reach rounding. It is infinite if a
     * solution behaves like a power there. Against the top term A_0 ~ vˢ, the term vʲ θᵏ gives a phase like v^p, with p = (s −
     * j)/k, and a term vʲ alone gives a zero of A_0, from which the series keeps twice as far.
     */
    double asymptoticRadius() {
        int top = euler.length - 1;
        double radius = euler[top].length > 2 ? Double.POSITIVE_INFINITY : 0;
        for (int j = 0; j < top; j++) {
            for (int k = 0; k <= Powers.degree(euler[j]); k++) {
                double ratio = Doubles.size(euler[j][2 * k], euler[j][2 * k + 1]) / Powers.norm(euler[top]);
                for (int factor = 0; factor < k; factor++) {
                    ratio *= ASYMPTOTIC_RADIANS * (top - j) / k;
                }
                radius = Math.max(radius, (k == 0 ? 2 : 1) * Powers.root(ratio, top - j));
            }
        }
        return radius * ode.unit();
    }

    /**
     * Returns ∫ τⁿ h dx for n below the count, between two points on one side of the origin. Returns null if the series does
     * not reach rounding.
     *
     * @param x where v = 1
     * @param other the other end: farther out for the asymptotic series, and nearer or at the origin for Frobenius's
     */
    @Nullable
    MomentVector moments(CheckedWave wave, double x, double other, int count) {
        double unit = x - ode.origin();
        boolean outwards = Math.abs(other - ode.origin()) > Math.abs(unit);
        Run run = new Run(unit / ode.unit(), outwards ? 1 : -1, count);
        if (!run.findStart()) {
            return null;
        }
        run.addEnd(wave, x, 1, outwards ? -1 : 1);
        if (other != ode.origin()) {
            run.addEnd(wave, other, (other - ode.origin()) / unit, outwards ? 1 : -1);
        }
        return run.solve(Math.abs(unit));
    }

    /**
     * One run towards the wanted moments. Its rows are numbered back from the last to be solved: row r gives the moment with n =
     * first − r · direction, from those of rows r + 1 to r + s.
     */
    private final class Run {
        private final int span = euler.length - 1;
        private final double stretch;
        private final int direction;
        private final int count;
        private final int first;

        /** The Pⱼ for v = τ/stretch, by the distance of their moment from the row's unknown. */
        private final double[][] p = new double[span + 1][];

        /** For each distance and row: the real and imaginary parts of Pⱼ(−μ), and the sum of the sizes of its terms. */
        private final double[][] columns = new double[span + 1][];

        private int length;

        /** For each row, the right side and then the moment, with its error; after them the moments that are left out. */
        private double[] moments = {};

        Run(double stretch, int direction, int count) {
            this.stretch = stretch;
            this.direction = direction;
            this.count = count;
            first = direction > 0 ? count - 1 : 0;
            double power = 1;
            for (int j = 0; j <= span; j++, power *= stretch) {
                double[] scaled = euler[j].clone();
                Powers.stretch(scaled, 1, power);
                p[direction > 0 ? span - j : j] = scaled;
            }
        }

        /** Returns −μ for the moment of a row. */
        private int argument(int r) {
            return r * direction - first - 1;
        }

        /** Takes rows until the moments that they leave out weigh less than rounding. Returns false if they never do. */
        boolean findStart() {
            if (p[0].length == 0) {
                // The top term has underflowed.
                return false;
            }
            double[] weights = new double[count];
            Arrays.fill(weights, 1);
            double size = 0;
            for (int r = 0, known = 0; r < MOST_ROWS * span; r++) {
                if (r == known) {
                    known = r == 0 ? FIRST_ROWS : Math.max(2 * r, USUAL_ROWS);
                    tabulate(r, known);
                    weights = Arrays.copyOf(weights, known + span + count);
                }
                double weight = weights[r] / Doubles.size(columns[0][3 * r], columns[0][3 * r + 1]);
                if (!(weights[r] <= MOST_GROWTH && weight <= Double.MAX_VALUE)) {
                    return false;
                }
                double left = 0;
                for (int i = 1; i <= span; i++) {
                    double[] column = columns[i];
                    weights[r + i] += column.length == 0 ? 0 : weight * Doubles.size(column[3 * r], column[3 * r + 1]);
                    left += weights[r + i];
                }
                // The right side is about the terms of the Pⱼ(−μ) over |μ|, for an h of size 1.
                for (int i = 0; r < count && i <= span; i++) {
                    size += p[i].length > 2 ? weight * columns[i][3 * r + 2] / (1 + Math.abs(argument(r + i))) : 0;
                }
                // A moment that is left out is about 1/r.
                if (r >= count + span && left <= Doubles.EPSILON * size * r) {
                    length = r + 1;
                    moments = new double[3 * (length + span)];
                    return true;
                }
            }
            return false;
        }

        /** Extends the columns by Horner's rule, which runs over all the new rows at once. */
        private void tabulate(int from, int to) {
            for (int i = 0; i <= span; i++) {
                double[] column =
                        p[i].length == 0 ? p[i] : from == 0 ? new double[3 * to] : Arrays.copyOf(columns[i], 3 * to);
                for (int k = Powers.degree(p[i]); k >= 0; k--) {
                    double re = p[i][2 * k];
                    double im = p[i][2 * k + 1];
                    double size = Doubles.size(re, im);
                    double factor = argument(from + i) - k;
                    for (int at = 3 * from; at < column.length; at += 3, factor += direction) {
                        column[at] = Fma.plain(column[at], factor, re);
                        column[at + 1] = Fma.plain(column[at + 1], factor, im);
                        column[at + 2] = Fma.plain(column[at + 2], Math.abs(factor), size);
                    }
                }
                columns[i] = column;
            }
        }

        /** Adds the terms of one end to the right sides, with this sign, and its share to the bound on what is left out. */
        void addEnd(CheckedWave wave, double x, double v, int sign) {
            int order = ode.order();
            double distance = x - ode.origin();
            Complex[] values = wave.values(x, order);
            double radians = Math.max(1, ode.rate(x) * Math.abs(distance));
            double envelope = LocalOde.envelope(values, order, radians / Math.abs(distance));
            double accuracy = wave.accuracy(x) + 2 * Doubles.EPSILON;
            // vᵏ dᵏh/dvᵏ, with its error.
            double[] jet = new double[3 * order];
            double power = sign;
            double error = accuracy * envelope;
            for (int k = 0; k < order; k++, power *= distance, error *= radians) {
                jet[3 * k] = power * values[k].re();
                jet[3 * k + 1] = power * values[k].im();
                jet[3 * k + 2] = error;
            }
            double ratio = direction > 0 ? 1 / v : v;
            power = v;
            for (int n = 0; n < first; n++) {
                power *= v;
            }
            double[] powers = new double[length + span];
            int reached = 0;
            for (; reached < powers.length && (reached <= count + span || power > NEGLIGIBLE); power *= ratio) {
                moments[3 * reached + 2] +=
                        reached < length ? 0 : power * envelope / Math.max(1, Math.abs(argument(reached)) - order);
                powers[reached++] = power;
            }
            for (int i = 0; i <= span; i++) {
                addQuotients(i, jet, powers, Math.min(length, reached - i));
            }
        }

        /** Adds the terms v^μ Qⱼ(θ) h of one column to some rows. Horner's rule for Pⱼ(−μ) passes the coefficients of Qⱼ. */
        private void addQuotients(int i, double[] jet, double[] powers, int rows) {
            double[] q = new double[p[i].length > 2 ? 2 * rows : 0];
            for (int k = Powers.degree(p[i]); k > 0; k--) {
                double factor = argument(i) - k;
                for (int r = 0; r < rows; r++, factor += direction) {
                    double re = Fma.plain(q[2 * r], factor, powers[r + i] * p[i][2 * k]);
                    double im = Fma.plain(q[2 * r + 1], factor, powers[r + i] * p[i][2 * k + 1]);
                    q[2 * r] = re;
                    q[2 * r + 1] = im;
                    moments[3 * r] -= re * jet[3 * k - 3] - im * jet[3 * k - 2];
                    moments[3 * r + 1] -= re * jet[3 * k - 2] + im * jet[3 * k - 3];
                    moments[3 * r + 2] += Doubles.size(re, im) * jet[3 * k - 1];
                }
            }
        }

        MomentVector solve(double unit) {
            for (int r = length - 1; r >= 0; r--) {
                int here = 3 * r;
                double re = moments[here];
                double im = moments[here + 1];
                double error = moments[here + 2];
                for (int i = 1; i <= span; i++) {
                    double[] c = columns[i];
                    int at = here + 3 * i;
                    if (c.length > 0) {
                        re -= c[here] * moments[at] - c[here + 1] * moments[at + 1];
                        im -= c[here] * moments[at + 1] + c[here + 1] * moments[at];
                        error += Doubles.size(c[here], c[here + 1]) * moments[at + 2]
                                + Doubles.EPSILON * c[here + 2] * Doubles.size(moments[at], moments[at + 1]);
                    }
                }
                double[] pivot = columns[0];
                double size = 1 / Doubles.size(pivot[here], pivot[here + 1]);
                double a = pivot[here] * size;
                double b = pivot[here + 1] * size;
                double inverse = size / (a * a + b * b);
                moments[here] = (re * a + im * b) * inverse;
                moments[here + 1] = (im * a - re * b) * inverse;
                error += Doubles.EPSILON * pivot[here + 2] * Doubles.size(moments[here], moments[here + 1]);
                moments[here + 2] = error * size;
            }
            MomentVector result = new MomentVector(count);
            double factor = unit;
            for (int n = 0; n < count; n++, factor *= stretch) {
                int at = 3 * Math.abs(n - first);
                result.set(
                        n, new Complex(moments[at], moments[at + 1]).times(factor), Math.abs(factor) * moments[at + 2]);
            }
            return result;
        }
    }
}
