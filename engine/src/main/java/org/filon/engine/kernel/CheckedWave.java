package org.filon.engine.kernel;

import java.util.List;
import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's wave as the engine sees it. An answer that breaks the contract, such as null, throws {@link
 * IllegalStateException} with the kernel's name.
 *
 * @param range where the wave is used
 */
public record CheckedWave(String kernel, Wave wave, Interval range) implements Wave {
    /** Beyond this relative error, a wave's values are of no use. */
    public static final double NO_DIGITS = 0.01;

    /** Returns what a method of a kernel has returned, unless that is null. */
    public static <T> T returned(@Nullable T answer, String kernel, String method) {
        if (answer == null) {
            throw fault(kernel, method + " returned null");
        }
        return answer;
    }

    /** Makes the exception for a fault in a kernel's code. */
    public static IllegalStateException fault(String kernel, String fault) {
        return new IllegalStateException("the kernel " + kernel + " is faulty: " + fault);
    }

    /** Returns h and the derivatives that an ODE of this order needs. */
    public Complex[] values(double x, int order) {
        Complex[] values = returned(wave.values(x), kernel, "Wave.values");
        if (values.length < order) {
            throw fault(
                    kernel,
                    "Wave.values must give " + order
                            + " values, h and its derivatives below the order of the ODE, but gave " + values.length);
        }
        for (int k = 0; k < order; k++) {
            returned(values[k], kernel, "Wave.values, for an element of its array,");
        }
        return values;
    }

    @Override
    public Complex[] values(double x) {
        return values(x, 1);
    }

    @Override
    public Optional<Ode> ode() {
        return returned(wave.ode(), kernel, "Wave.ode");
    }

    @Override
    public Optional<Ode> odeNear(double x) {
        return returned(wave.odeNear(x), kernel, "Wave.ode or Wave.odeNear");
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return complete(wave.specialPoints(), "Wave.specialPoints");
    }

    @Override
    public double accuracy(double x) {
        return wave.accuracy(x);
    }

    @Override
    public double phaseAccuracy(double x) {
        return wave.phaseAccuracy(x);
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        return complete(Refusal.from(() -> wave.handOver(panel)), "Wave.handOver");
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return returned(wave.asSinusoid(), kernel, "Wave.asSinusoid");
    }

    private <T> List<T> complete(List<T> list, String method) {
        for (int k = returned(list, kernel, method).size() - 1; k >= 0; k--) {
            if (list.get(k) == null) {
                throw fault(kernel, method + " returned a list that holds null");
            }
        }
        return list;
    }
}
