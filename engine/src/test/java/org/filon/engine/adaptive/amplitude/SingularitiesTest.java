package org.filon.engine.adaptive.amplitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.junit.jupiter.api.Test;

class SingularitiesTest {
    private static final Interval HALF_LINE = new Interval(0, Double.POSITIVE_INFINITY);

    private static Sampler sampler(DoubleUnaryOperator f) {
        return new Sampler(Source.real(f), 10_000);
    }

    private static Interval search(DoubleUnaryOperator f, double from, double to) {
        return new Singularities(sampler(f), 0).search(new Interval(from, to));
    }

    @Test
    void singularPointThatIsNoDoubleIsFoundToADouble() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double square = random.nextDouble(1.1, 3.9);
            double power = random.nextDouble(-2, -0.01);
            SamplingFailure failure = assertThrows(
                    SamplingFailure.class, () -> search(x -> Math.pow(Math.abs(x * x - square), power), 1, 2));
            assertEquals(Math.sqrt(square), failure.x(), 2 * Math.ulp(1.0));
        }
    }

    @Test
    void singularPointJustBeyondAnEndIsAtIt() {
        assertEquals(
                Math.PI,
                assertThrows(SamplingFailure.class, () -> search(x -> Math.log(Math.sin(x)), 3, Math.PI))
                        .x());
        assertNull(search(x -> Math.log(Math.sin(x)), 3, Math.PI - 1e-12));
    }

    @Test
    void jumpIsBracketedAndSmoothPeaksAndKinksAreLeft() {
        Interval jump = search(x -> x < 1.3 ? x : -x, 1, 2);
        assertTrue(jump.contains(1.3) && jump.halfWidth() <= 3 * Math.ulp(1.3), jump::toString);
        assertNull(search(x -> Math.abs(x - 1.3), 1, 2));
        assertNull(search(x -> 1 / (1e-12 + (x - 1.3) * (x - 1.3)), 1, 2));
    }

    private static boolean neglects(Sampler sampler, Interval range, double x) {
        return Overflow.neglect(sampler, range, new SamplingFailure(SamplingFailure.Reason.NOT_A_NUMBER, x, 0));
    }

    @Test
    void overflowWhereTheAmplitudeIsNegligibleReadsAsZero() {
        Sampler far = sampler(x -> Math.exp(x) / Math.pow(1 + Math.exp(x), 2));
        assertTrue(neglects(far, HALF_LINE, 1000));
        assertEquals(0, far.at(800)[0]);
        assertEquals(0.25, far.at(0)[0]);
        Sampler near = sampler(x -> Math.exp(1 / x) / Math.pow(1 + Math.exp(1 / x), 2));
        assertTrue(neglects(near, new Interval(0, 1), 1e-4));
        assertEquals(0, near.at(1e-3)[0]);
    }

    @Test
    void overflowThatMattersAndTheEdgeOfADomainAreNotNeglected() {
        assertFalse(neglects(sampler(x -> Math.cosh(4.9 * x) / Math.cosh(5 * x)), HALF_LINE, 1000));
        assertFalse(neglects(sampler(Math::sqrt), new Interval(-1, 1), -0.5));
        assertFalse(neglects(sampler(x -> Math.pow(x - 0.3, 2.5)), new Interval(0, 1), 0.1));
    }
}
