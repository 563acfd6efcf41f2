package org.filon.engine.sweep;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Doubles;

/** What a sweep must know of a kernel, measured from its values. It throws what the kernel does for a frequency. */
final class KernelProbes {
    /** Irregular points of a panel, which miss the zeros of a phase and its symmetries. */
    private static final double[] POINTS = {-0.97, -0.31, 0.43, 0.98};

    /** A delay that turns by less than this between ω and 2ω is part of an envelope. */
    private static final double LEAST_RADIANS = 0.125;

    private final KernelOnRange kernel;
    private final KernelTable table;

    /**
     * The kernel on a panel, at one frequency.
     *
     * @param mass about ∫ |h|
     * @param delay the largest group delay
     * @param slowest about the radians that the slowest part of h turns across half the panel; at most 1 if it stands
     * @param own the radians that h turns across half the panel as ω tends to zero
     */
    record OnPanel(double mass, double delay, double slowest, double own) {}

    /**
     * The kernel at a point, up to one frequency.
     *
     * @param delay the largest group delay; zero if h does not oscillate there
     * @param constant the delays of all its terms, unless they depend on ω
     */
    record AtPoint(double delay, Optional<double[]> constant) {}

    KernelProbes(Setting setting) {
        kernel = setting.kernel();
        table = setting.table();
    }

    OnPanel onPanel(double omega, Interval panel) {
        KernelTable.Key key = KernelTable.Key.of(panel, kernel, omega, Doubles.global(panel, POINTS[2]));
        return table.get(OnPanel.class, key, () -> measure(omega, panel));
    }

    AtPoint atPoint(double omega, double x) {
        return table.get(AtPoint.class, KernelTable.Key.of(AtPoint.class, kernel, omega, x), () -> {
            double delay = delay(omega, x);
            return delay * Math.abs(omega) < LEAST_RADIANS
                    ? new AtPoint(0, Optional.of(new double[0]))
                    : new AtPoint(delay, Delays.constant(acrossFrequencies(x), omega, delay));
        });
    }

    private OnPanel measure(double omega, Interval panel) {
        double delay = 0;
        for (double t : POINTS) {
            delay = Math.max(delay, delay(omega, Doubles.global(panel, t)));
        }
        MomentSource source = new MomentSource(kernel, omega);
        double mass = source.mass(panel);
        // Here ω turns h by less than a radian, so any faster oscillation is a factor's own.
        MomentSource atRest = new MomentSource(kernel, omega / (1 + Math.abs(omega) * delay));
        double own = 0;
        for (double t : new double[] {POINTS[1], POINTS[2]}) {
            double rate = Delays.rate(atRest::value, Doubles.global(panel, t), 0.5 * panel.halfWidth());
            own = rate > own ? rate : own;
        }
        return new OnPanel(mass, delay, mass / source.scale(panel), own * panel.halfWidth());
    }

    /** Where h is not finite, neither is the integral, and no window will be fitted. */
    private double delay(double omega, double x) {
        double rate = Delays.rate(acrossFrequencies(x), omega, 0.5 * Math.abs(omega));
        return Double.isFinite(rate) ? rate : 0;
    }

    private DoubleFunction<Complex> acrossFrequencies(double x) {
        return omega -> new MomentSource(kernel, omega).value(x);
    }
}
