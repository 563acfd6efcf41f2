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

    /** A delay is read to 1%, so across this factor of ω its power is plain. */
    private static final double FURTHER = 16;

    /** A steeper phase has no digits left after a few decades of ω. */
    private static final double HIGHEST_POWER = 4;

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
     * @param halves twice the power of ω that its phase is proportional to
     * @param constant the coefficient of that power in the phase of each term; empty if there is no such power
     */
    record AtPoint(double delay, int halves, Optional<double[]> constant) {}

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
            if (delay * Math.abs(omega) < LEAST_RADIANS) {
                return new AtPoint(0, 2, Optional.of(new double[0]));
            }
            Optional<double[]> constant = Delays.constant(acrossFrequencies(x), omega, delay);
            return constant.isPresent() ? new AtPoint(delay, 2, constant) : asPower(omega, x, delay);
        });
    }

    /** Reads the power p from how the delay grows further on, and seeks constant delays in the variable |ω|ᵖ. */
    private AtPoint asPower(double omega, double x, double delay) {
        double growth = delay(FURTHER * FURTHER * omega, x) / delay(FURTHER * omega, x);
        double power = 0.5 * Math.rint(2 + 2 * Math.log(growth) / Math.log(FURTHER));
        if (!(power > 0 && power <= HIGHEST_POWER) || power == 1) {
            return new AtPoint(delay, 2, Optional.empty());
        }
        DoubleFunction<Complex> u = acrossFrequencies(x);
        double highest = Math.pow(Math.abs(omega), power);
        return new AtPoint(
                delay,
                (int) (2 * power),
                Delays.constant(
                        s -> u.apply(Math.copySign(Math.pow(s, 1 / power), omega)),
                        highest,
                        delay * Math.abs(omega) / (power * highest)));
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
