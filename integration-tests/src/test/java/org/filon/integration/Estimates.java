package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.Integral;

/** The estimates of many random integrals. Each must cover its error, and most must be near it. */
final class Estimates {
    private final List<Double> ratios = new ArrayList<>();

    void add(Complex expected, double slack, Integral result, String place) {
        RuleCases.assertCovers(expected, slack, result, Double.POSITIVE_INFINITY, place);
        if (Double.isFinite(result.error())) {
            ratios.add(result.error() / result.value().minus(expected).abs());
        }
    }

    /** Bounds the median of the estimates over the true errors. */
    void assertMedianBelow(double most) {
        Collections.sort(ratios);
        double median = ratios.get(ratios.size() / 2);
        assertTrue(median < most, () -> "the median estimate is " + median + " times the error");
    }
}
