package org.filon.engine.moments.chebyshev;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.junit.jupiter.api.Test;

class ModulatedWeightTest {
    private static final Interval UNIT = new Interval(-1, 1);

    private static MomentVector exponential(double rate, Interval interval, int count) {
        return SinusoidMoments.of(new Harmonic(Complex.ONE, Complex.I, rate, 0), interval, count);
    }

    /** An envelope exp(5it) on the weight exp(1000it) is the weight exp(1005it). */
    @Test
    void anEnvelopeTimesAWeight() {
        Envelope envelope = Envelope.sampling(t -> Complex.polar(1, 5 * t), 0);
        MomentVector product =
                new ModulatedWeight(envelope, count -> exponential(1000, UNIT, count), 2e-3, 0, null).moments(20);
        assertAgree(exponential(1005, UNIT, 20), product, 1e-15);
        assertEquals(2 * Math.sin(1005) / 1005, product.re()[0], product.error()[0]);
    }

    @Test
    void aKinkIsNotResolved() {
        assertFalse(Envelope.sampling(t -> Complex.real(Math.abs(t - 0.1)), 0).isResolved());
    }

    @Test
    void partsAddUpToTheirPanel() {
        Assembly assembly = new Assembly(UNIT, 20);
        for (Interval part : List.of(new Interval(-1, -0.999), new Interval(-0.999, 0.25), new Interval(0.25, 1))) {
            assembly.add(part, exponential(300, part, assembly.countFor(part)));
        }
        assertAgree(exponential(300, UNIT, 20), assembly.result(), 1e-14);
    }

    private static void assertAgree(MomentVector expected, MomentVector actual, double mostError) {
        for (int n = 0; n < expected.count(); n++) {
            assertEquals(0, actual.get(n).minus(expected.get(n)).abs(), actual.error()[n] + expected.error()[n]);
            assertTrue(actual.error()[n] < mostError, n + ": " + actual.error()[n]);
        }
    }
}
