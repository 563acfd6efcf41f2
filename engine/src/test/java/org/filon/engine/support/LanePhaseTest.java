package org.filon.engine.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.filon.api.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanePhaseTest {
    /** The low parts are 2⁻⁵⁴ of ω and of x, so that they turn a phase of 2ᵉ by 2ᵉ⁻⁵³. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20, 40, 60})
    void lowPartsTurnThePhase(int exponent) {
        double omega = Math.scalb(1.0, exponent);
        LanePhase phase = new LanePhase(1);
        phase.compute(new double[] {omega}, new double[] {omega * 0x1p-54}, 1, 1, 0x1p-54, omega);
        Complex expected = Complex.polar(1, omega).times(Complex.polar(1, omega * 0x1p-53));
        assertEquals(expected.re(), phase.cosine()[0], 5e-15);
        assertEquals(expected.im(), phase.sine()[0], 5e-15);
    }
}
