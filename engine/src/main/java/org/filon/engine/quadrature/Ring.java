package org.filon.engine.quadrature;

import java.util.List;
import java.util.function.Function;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.amplitude.Interpolant;

/**
 * The sum of the estimates of one ring of an {@link OpenEnd}.
 *
 * @param size what the ring would contribute if nothing cancelled
 */
record Ring(List<Interpolant> panels, Complex value, double reducible, double fixed, double size) {
    static Ring of(List<Interpolant> panels, Function<Interpolant, Estimate> estimates) {
        Complex value = Complex.ZERO;
        double reducible = 0;
        double fixed = 0;
        double size = 0;
        for (Interpolant panel : panels) {
            Estimate estimate = estimates.apply(panel);
            value = value.plus(new Complex(estimate.re(), estimate.im()));
            reducible += estimate.reducible();
            fixed += estimate.fixed();
            size = Math.max(size, estimate.size());
        }
        return new Ring(panels, value, reducible, fixed, Math.max(size, value.abs()));
    }

    double error() {
        return reducible + fixed;
    }

    /** Whether it is known well enough to show the trend. */
    boolean isResolved() {
        return reducible <= 0.1 * size;
    }

    Interval span() {
        return new Interval(
                panels.get(0).panel().from(),
                panels.get(panels.size() - 1).panel().to());
    }
}
