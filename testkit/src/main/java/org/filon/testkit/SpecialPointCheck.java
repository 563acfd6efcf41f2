package org.filon.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;

/** Looks in the ODE for special points: zeros of the leading coefficient, and zeros of the rate of oscillation. */
final class SpecialPointCheck {
    private static final int CELLS = 200;

    /** A function counts as zero at a minimum where it is this small a part of its size one cell away. */
    private static final double DEPTH = 0.05;

    private SpecialPointCheck() {}

    static void run(Subject subject) {
        assumeTrue(subject.ode().isPresent() && !subject.isPeriodic(), "the wave has no ODE, or is periodic");
        List<Double> frequencies = subject.highFrequencies();
        for (double omega : frequencies.isEmpty() ? subject.moderateFrequencies() : frequencies) {
            Wave wave = subject.wave(omega);
            if (wave.ode().isEmpty()) {
                continue;
            }
            for (double x : zeros(y -> leading(wave, y), subject.range())) {
                requireDeclared(subject, omega, x, "the ODE's leading coefficient vanishes", "singular");
                if (pointsNear(subject, omega, x).noneMatch(SpecialPoint::isSingular)) {
                    throw subject.failure(
                            omega,
                            "the ODE's leading coefficient vanishes at a point that is declared stationary. Make it a"
                                    + " SpecialPoint.singular, even if h is smooth there.");
                }
            }
            for (double x : zeros(y -> wave.odeNear(y).orElseThrow().rate(y), subject.range())) {
                requireDeclared(subject, omega, x, "h stops oscillating", "stationary");
            }
        }
    }

    private static double leading(Wave wave, double x) {
        Ode ode = wave.odeNear(x).orElseThrow();
        return ode.coefficientAt(ode.order(), x).abs();
    }

    private static void requireDeclared(Subject subject, double omega, double x, String what, String kind) {
        double cell = cell(subject.range());
        if (pointsNear(subject, omega, x).findAny().isEmpty()) {
            throw subject.failure(
                    omega,
                    what + " near x = " + (float) (Math.rint(x / cell * 1e4) * cell / 1e4 + 0.0)
                            + ". Add a SpecialPoint." + kind + " there to the wave's special points.");
        }
    }

    private static Stream<SpecialPoint> pointsNear(Subject subject, double omega, double x) {
        return subject.wave(omega).specialPoints().stream()
                .filter(point -> Math.abs(point.x() - x) <= cell(subject.range()));
    }

    private static double cell(Interval range) {
        return 2 * range.halfWidth() / CELLS;
    }

    /** The deep local minima of a function that is not negative, found on a grid and refined by ternary search. */
    private static List<Double> zeros(DoubleUnaryOperator size, Interval range) {
        List<Double> zeros = new ArrayList<>();
        double cell = cell(range);
        for (int k = 0; k <= CELLS; k++) {
            double x = k == CELLS ? range.to() : range.from() + k * cell;
            double low = Math.max(range.from(), x - cell);
            double high = Math.min(range.to(), x + cell);
            double here = size.applyAsDouble(x);
            double beside =
                    Math.min(size.applyAsDouble(k == 0 ? high : low), size.applyAsDouble(k == CELLS ? low : high));
            if (here <= beside && Double.isFinite(beside)) {
                for (int step = 0; step < 40; step++) {
                    double third = (high - low) / 3;
                    if (size.applyAsDouble(low + third) < size.applyAsDouble(high - third)) {
                        high -= third;
                    } else {
                        low += third;
                    }
                }
                if (size.applyAsDouble(low) < DEPTH * beside) {
                    zeros.add(low);
                }
            }
        }
        return zeros;
    }
}
