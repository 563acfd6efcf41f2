package org.filon.testkit;

import static org.filon.testkit.Subject.brief;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;

/**
 * Holds the values against the ODE in integral form, which loses no digits: over a step of about a radian, h⁽ᵏ⁾ must
 * change by ∫ h⁽ᵏ⁺¹⁾, where the highest derivative comes from the equation.
 */
final class EquationCheck {
    /** Numbers below this have lost digits to underflow, or soon will. */
    static final double UNDERFLOW = 1e-280;

    /** Allows for the rounding of the coefficients, and for a step that holds less than the envelope of h. */
    private static final double FLOOR = 1e-12;

    /** The same for ode(), which may cancel where odeNear() does not. */
    private static final double FLOOR_FAR_FROM_CENTRE = 1e-6;

    /** How far out an infinite range is tried. */
    private static final double FARTHEST = 1e7;

    private static final int PLACES = 12;
    private static final double GOLDEN = 0.6180339887498949;

    private final Subject subject;
    private final double omega;
    private final Wave wave;

    private EquationCheck(Subject subject, double omega) {
        this.subject = subject;
        this.omega = omega;
        this.wave = subject.wave(omega);
    }

    static void run(Subject subject) {
        assumeTrue(subject.ode().isPresent(), "the wave has no ODE");
        List<EquationCheck> checks = new ArrayList<>();
        subject.moderateFrequencies().forEach(omega -> checks.add(new EquationCheck(subject, omega)));
        subject.highFrequencies().forEach(omega -> checks.add(new EquationCheck(subject, omega)));
        for (EquationCheck check : checks) {
            check.checkUnshared();
            check.checkRange();
        }
    }

    static Complex[] finiteValues(Subject subject, double omega, Wave wave, double x) {
        Complex[] values = wave.values(x);
        if (values.length == 0 || !Arrays.stream(values).allMatch(Complex::isFinite)) {
            throw subject.failure(
                    omega,
                    "values(" + x + ") returns " + Arrays.toString(values) + ". Make them finite, or refuse such"
                            + " input with an IllegalArgumentException.");
        }
        return values;
    }

    /** A sweep holds many waves of one family at once, and the engine holds the values at both ends of a panel. */
    private void checkUnshared() {
        double x = place(1);
        Complex[] first = wave.values(x);
        Complex[] copy = first.clone();
        wave.values(place(2));
        boolean kept = Arrays.equals(first, copy);
        if (!kept || !Arrays.equals(copy, subject.wave(omega).values(x))) {
            throw subject.failure(
                    omega,
                    "the values change after another call of values() or WaveFamily.at. Keep no mutable state in"
                            + " the kernel, and return a new array each time.");
        }
    }

    private double place(int k) {
        return subject.range().from() + 2 * subject.range().halfWidth() * (k * GOLDEN % 1);
    }

    private void checkRange() {
        Interval range = subject.range();
        List<Double> places = new ArrayList<>();
        for (double far = 10 * GOLDEN * Subject.WINDOW;
                far < FARTHEST && !subject.wholeRange().isFinite();
                far *= 30) {
            places.add(range.from() - far);
            places.add(range.to() + far);
        }
        for (int k = 1; k <= PLACES; k++) {
            places.add(place(k));
        }
        for (SpecialPoint point : wave.specialPoints()) {
            places.add(point.x() - GOLDEN * range.halfWidth() / 50);
            places.add(point.x() + GOLDEN * range.halfWidth() / 50);
        }
        for (double x : places) {
            if (subject.wholeRange().from() < x && x < subject.wholeRange().to()) {
                wave.odeNear(x).ifPresent(ode -> checkStep(ode, x, FLOOR, "odeNear()"));
                wave.ode().ifPresent(ode -> checkStep(ode, x, FLOOR_FAR_FROM_CENTRE, "ode()"));
            }
        }
    }

    private void checkStep(Ode ode, double x, double floor, String source) {
        double end = x + step(ode, x);
        double step = end - x;
        // What is left of the nodes' rounding after GaussPanel.sample, whose slopes magnify it up to 1000 times.
        double rounding = 1e3 * Math.pow(Math.ulp(x) / step, 2);
        if (!(rounding < 1e-6)) {
            return;
        }
        int order = ode.order();
        Complex[] left = derivatives(order, x);
        Complex[] right = derivatives(order, end);
        double rate = Math.max(ode.rate(x), 0.5 / subject.range().halfWidth());
        double envelope = 0;
        for (int k = 0; k < order; k++) {
            envelope = Math.max(envelope, Math.max(left[k].abs(), right[k].abs()) / Math.pow(rate, k));
        }
        double accuracy = Math.max(wave.accuracy(x), wave.accuracy(end));
        if (!(accuracy >= 0)) {
            throw subject.failure(omega, "accuracy(" + x + ") is " + accuracy + ". Return a relative error bound.");
        }
        GaussPanel panel = new GaussPanel(x, 0, step);
        for (int k = 0; k < order && envelope > UNDERFLOW; k++) {
            int next = k + 1;
            Complex change = panel.integral(panel.sample(y -> derivative(ode, next, y)));
            double residual = right[k].minus(left[k]).minus(change).abs() / (envelope * Math.pow(rate, k));
            if (!(residual <= floor + rounding + 16 * accuracy)) {
                throw subject.failure(omega, advice(x, residual, accuracy, next < order ? next : 0, source));
            }
        }
    }

    /** About a radian, and short of the range's end and of any singular point. */
    private double step(Ode ode, double x) {
        double step =
                Math.min(subject.range().halfWidth() / 8, subject.wholeRange().to() - x) / 2;
        for (SpecialPoint point : wave.specialPoints()) {
            step = point.isSingular() ? Math.min(step, Math.abs(x - point.x()) / 2) : step;
        }
        step = Math.min(step, 1 / ode.rate(x));
        while (step * ode.rate(x + step) > 2) {
            step /= 2;
        }
        return step;
    }

    private Complex[] derivatives(int order, double x) {
        Complex[] values = finiteValues(subject, omega, wave, x);
        if (values.length < order) {
            throw subject.failure(
                    omega,
                    "values() returns " + values.length + " of the " + order + " numbers that an ODE of order " + order
                            + " needs. Return h and each derivative below the order.");
        }
        return values;
    }

    private Complex derivative(Ode ode, int k, double x) {
        Complex[] values = derivatives(ode.order(), x);
        if (k < ode.order()) {
            return values[k];
        }
        Complex sum = Complex.ZERO;
        for (int j = 0; j < k; j++) {
            sum = sum.minus(ode.coefficientAt(j, x).times(values[j]));
        }
        return sum.dividedBy(ode.coefficientAt(k, x));
    }

    private static String advice(double x, double residual, double accuracy, int derivative, String source) {
        String miss = " near x = " + (float) x + ", by " + brief(residual) + " of its size. ";
        String fault = derivative > 0
                ? "values()[" + derivative + "] is not the derivative of values()[" + (derivative - 1) + "]" + miss
                        + "Differentiate with respect to x, with the chain rule's factors."
                : "the equation of " + source + " does not annihilate the values" + miss
                        + "Check its signs and powers of omega, and that a0 comes first, lowest power first.";
        return residual < 1e-5
                ? fault + " So small a miss may be rounding, which accuracy() bounds by " + brief(accuracy)
                        + ": then mend values() or raise that bound."
                : fault;
    }
}
