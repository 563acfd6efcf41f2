package org.filon.engine.sweep.fit;

import java.util.Optional;
import org.filon.api.Interval;
import org.filon.api.Phases;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.composed.ComposedFamily;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.sweep.matrix.KernelCache;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalRate;

/**
 * How fast a kernel turns with ω and with x, for the plan of a sweep. That follows from its {@link Phases}, and is measured
 * from its values where it declares none. It throws what the kernel does for a frequency.
 */
public final class KernelRates {
    /** Irregular points of a panel, which miss the zeros of a phase and its symmetries. */
    private static final double[] POINTS = {-0.97, -0.31, 0.43, 0.98};

    private final KernelOnRange kernel;
    private final KernelCache cache;

    /**
     * The kernel on a panel, at one frequency.
     *
     * @param mass about ∫ |h|
     * @param delay the largest group delay
     * @param slowest about the radians that the slowest part of h turns across half the panel; at most 1 if it stands
     * @param own the radians that h turns across half the panel whatever ω is, as a factor of fixed frequency does
     * @param lag the radians that its envelopes turn before they settle
     */
    public record OnPanel(double mass, double delay, double slowest, double own, double lag) {}

    KernelRates(SweepContext context) {
        kernel = context.kernel();
        cache = context.cache();
    }

    OnPanel onPanel(double omega, Interval panel) {
        KernelCache.Key key = KernelCache.Key.of(panel, kernel, omega, panel);
        return cache.get(OnPanel.class, key, () -> find(omega, panel));
    }

    /** Returns the largest group delay at x. Where h is not finite it is zero, since no band will be fitted. */
    double delay(double omega, double x) {
        Phases phases = phases(omega, x).orElse(null);
        double delay = phases != null
                ? phases.power()
                        * Math.pow(Math.abs(omega), phases.power() - 1)
                        * phases.coefficients().stream()
                                .mapToDouble(Math::abs)
                                .max()
                                .orElse(0)
                : LocalRate.of(other -> new MomentSource(kernel, other).value(x), omega, 0.5 * Math.abs(omega));
        return Double.isFinite(delay) ? delay : 0;
    }

    Optional<Phases> phases(double omega, double x) {
        return kernel.phasesAt(x, omega < 0 ? -1 : 1);
    }

    private OnPanel find(double omega, Interval panel) {
        double delay = 0;
        for (double t : POINTS) {
            delay = Math.max(delay, delay(omega, Doubles.global(panel, t)));
        }
        double own = 0;
        double lag = 0;
        for (double t : new double[] {POINTS[1], POINTS[2]}) {
            double x = Doubles.global(panel, t);
            Optional<Phases> phases = phases(omega, x);
            double reach = 0.5 * panel.halfWidth();
            // Where ω turns h by less than a radian, any faster oscillation is the kernel's own.
            double rate = phases.isEmpty()
                    ? LocalRate.of(new MomentSource(kernel, omega / (1 + Math.abs(omega) * delay))::value, x, reach)
                    : kernel.waves() instanceof ComposedFamily composed
                            ? composed.fixedRate(leaf -> LocalRate.of(leaf, x, reach))
                            : 0;
            own = rate > own ? rate : own;
            lag = Math.max(lag, phases.map(Phases::lag).orElse(0.0));
        }
        MomentSource source = new MomentSource(kernel, omega);
        double mass = source.mass(panel);
        return new OnPanel(mass, delay, mass / source.scale(panel), own * panel.halfWidth(), lag);
    }
}
