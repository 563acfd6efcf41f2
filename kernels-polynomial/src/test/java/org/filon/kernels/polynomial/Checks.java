package org.filon.kernels.polynomial;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;

/** What the tests of this module share. */
final class Checks {
    static final Filon FILON = Filon.load();
    static final Options TIGHT = Options.defaults().withRelativeTolerance(1e-13);

    private Checks() {}

    /** Holds a result against the last three cells of a row: the real part, the imaginary part and the tolerance. */
    static void matches(ArgumentsAccessor row, Integral result) {
        int last = row.size() - 1;
        matches(new Complex(row.getDouble(last - 2), row.getDouble(last - 1)), result, row.getDouble(last));
    }

    /** Holds a result and its estimate against a value that is good to a twentieth of the tolerance. */
    static void matches(Complex expected, Integral result, double tolerance) {
        double trueError = expected.minus(result.value()).abs();
        String report = "expected " + expected + " within " + tolerance + ", but got " + result;
        assertTrue(trueError <= tolerance, report);
        assertTrue(trueError - tolerance / 20 <= result.error() && result.error() <= 100 * tolerance, report);
    }
}
