package org.filon.engine.sweep;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.basis.Barycentric;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;
import org.jspecify.annotations.Nullable;

/**
 * The lanes of a dense sweep, for any kernel. Over a finite span of x the integral is a band-limited function of ω. So
 * where the frequencies are much closer together than its oscillations, it is computed at the Chebyshev points of a
 * window of them, and its series is summed across the whole window in vector lanes. One thread may use an instance.
 */
final class FrequencyWindows implements Pass {

    /** In a smaller window there is too little to gain. */
    static final int SMALLEST = 256;

    private static final int HIGHEST_DEGREE = 64;
    private static final int LANES = 512;

    /** Groups of irregular points at which the bandwidth is measured. Within a group, h cannot vanish at all three. */
    private static final double[][] PROBES = {
        {-0.999, -0.97, -0.93}, {-0.41, -0.23, -0.07}, {0.11, 0.29, 0.47}, {0.91, 0.96, 0.998}
    };

    private final KernelOnRange kernel;
    private final Integrator integrator;
    private final Interval span;
    private final Goal goal;
    private final double[] twiceT = new double[LANES];
    private final double[] scratch = new double[LANES];
    private final double[] sumRe = new double[LANES];
    private final double[] sumIm = new double[LANES];

    /** The Chebyshev series of the integral across a window, and its error. */
    private record Series(Interval window, double[] re, double[] im, double error) {}

    FrequencyWindows(KernelOnRange kernel, Integrator integrator, Interval span, Goal goal) {
        this.kernel = kernel;
        this.integrator = integrator;
        this.span = span;
        this.goal = goal;
    }

    @Override
    public void settle(SweepResults results, int[] indices) {
        // Finding out that a page is not dense costs about a hundred values of h.
        int to = indices.length;
        int size = to;
        for (int start = 0; size >= SMALLEST && to - start >= SMALLEST; ) {
            int end = to - start < size + SMALLEST ? to : start + size;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = start; place < end; place++) {
                low = Math.min(low, results.omega()[indices[place]]);
                high = Math.max(high, results.omega()[indices[place]]);
            }
            Series series = low < high && Double.isFinite(high - low) ? tryToFit(new Interval(low, high)) : null;
            if (series == null) {
                size /= 2;
                continue;
            }
            for (; start < end; start = Math.min(end, start + LANES)) {
                sum(series, results, indices, start, Math.min(LANES, end - start));
            }
        }
    }

    private @Nullable Series tryToFit(Interval window) {
        try {
            boolean distinct = Doubles.ulpsAcross(window) > 16.0 * HIGHEST_DEGREE * HIGHEST_DEGREE;
            double radians = distinct ? radians(window) : Double.NaN;
            // A wave of r radians on each side needs degree r + 11 r^(1/3).
            return radians <= 0.6 * HIGHEST_DEGREE
                    ? fit(window, radians <= 10 ? HIGHEST_DEGREE / 2 : HIGHEST_DEGREE)
                    : null;
        } catch (IllegalArgumentException refusal) {
            // Some frequency is outside the kernel's domain. The next pass says which.
            return null;
        }
    }

    /**
     * Measures how far h can turn between the middle of the window and its ends. Without this bound, a narrow line of the
     * spectrum could fall between the nodes unseen.
     */
    private double radians(Interval window) {
        int steps = 1024;
        MomentSource here = new MomentSource(kernel, window.middle());
        MomentSource beside = new MomentSource(kernel, window.middle() + window.halfWidth() / steps);
        double most = 0;
        for (double[] group : PROBES) {
            double change = 0;
            double size = 0;
            for (double t : group) {
                Complex value = here.value(Doubles.global(span, t));
                change += beside.value(Doubles.global(span, t)).minus(value).abs();
                size += value.abs();
            }
            most = Math.max(most, change == 0 ? 0 : steps * change / size);
        }
        return most;
    }

    private @Nullable Series fit(Interval window, int degree) {
        ChebyshevGrid grid = ChebyshevGrid.of(degree);
        double[] actual = new double[degree + 1];
        double[] re = new double[degree + 1];
        double[] im = new double[degree + 1];
        double error = 0;
        double peak = 0;
        for (int j = 0; j <= degree; j++) {
            double omega = Doubles.global(window, grid.nodes()[j]);
            Outcome outcome = integrator.bestSoFar(new MomentSource(kernel, omega));
            if (outcome == null || !Double.isFinite(outcome.error())) {
                return null;
            }
            actual[j] = Doubles.local(window, omega);
            re[j] = outcome.re();
            im[j] = outcome.im();
            error = Math.max(error, outcome.error());
            peak = Math.max(peak, Doubles.size(re[j], im[j]));
        }
        Barycentric exact = new Barycentric(actual);
        re = exact.coefficients(re, grid);
        im = exact.coefficients(im, grid);
        // Chop the series where what is left no longer counts. It must have ended well before the last coefficients.
        double allowed = Math.max(error, 0.002 * goal.tolerance(peak)) + degree * Doubles.EPSILON * peak;
        double dropped = 0;
        int length = degree + 1;
        while (length > 1 && dropped + Doubles.size(re[length - 1], im[length - 1]) <= allowed) {
            length--;
            dropped += Doubles.size(re[length], im[length]);
        }
        if (length > degree - 3) {
            return degree < HIGHEST_DEGREE ? fit(window, 2 * degree) : null;
        }
        // The Lebesgue constant is below 4, but errors that are smooth in ω are not magnified at all.
        double total = 2 * error + 2 * dropped + degree * Doubles.EPSILON * peak;
        return new Series(window, Arrays.copyOf(re, length), Arrays.copyOf(im, length), total);
    }

    private void sum(Series series, SweepResults results, int[] indices, int start, int count) {
        for (int k = 0; k < count; k++) {
            twiceT[k] = 2 * Doubles.local(series.window, results.omega()[indices[start + k]]);
        }
        clenshaw(series.re, sumRe, count);
        clenshaw(series.im, sumIm, count);
        for (int k = 0; k < count; k++) {
            if (series.error <= goal.tolerance(new Complex(sumRe[k], sumIm[k]).abs())) {
                int index = indices[start + k];
                results.re()[index] = sumRe[k] + 0;
                results.im()[index] = sumIm[k] + 0;
                results.error()[index] = series.error;
                indices[start + k] = -1;
            }
        }
    }

    private void clenshaw(double[] coefficients, double[] sum, int count) {
        double[] next = scratch;
        double[] afterNext = sum;
        Arrays.fill(next, 0, count, 0);
        Arrays.fill(afterNext, 0, count, 0);
        for (int n = coefficients.length - 1; n > 0; n--) {
            step(twiceT, next, afterNext, coefficients[n], count);
            double[] newest = afterNext;
            afterNext = next;
            next = newest;
        }
        for (int k = 0; k < count; k++) {
            sum[k] = Fma.plain(0.5 * twiceT[k], next[k], coefficients[0] - afterNext[k]);
        }
    }

    private static void step(double[] twiceT, double[] next, double[] afterNext, double coefficient, int count) {
        for (int k = 0; k < count; k++) {
            afterNext[k] = Fma.plain(twiceT[k], next[k], coefficient - afterNext[k]);
        }
    }
}
