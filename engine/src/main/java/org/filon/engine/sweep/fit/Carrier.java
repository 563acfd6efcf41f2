package org.filon.engine.sweep.fit;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.WaveFamily;
import org.filon.engine.support.LanePhase;
import org.filon.special.Phase;

/**
 * A fast oscillation in ω that is known exactly. By the method of stationary phase, an integral at high frequency is a
 * sum of carriers, each times an envelope that is smooth in log ω.
 */
sealed interface Carrier {
    Carrier ONE = new Exponential(0);

    /** Writes its values at the first count frequencies of a band. */
    void values(Band band, double[] omega, int count, LanePhase phase, double[] re, double[] im);

    /** exp(iωθ), which runs in vector lanes. */
    record Exponential(double delay) implements Carrier {
        @Override
        public void values(Band band, double[] omega, int count, LanePhase phase, double[] re, double[] im) {
            if (delay == 0) {
                Arrays.fill(re, 0, count, 1);
                Arrays.fill(im, 0, count, 0);
                return;
            }
            phase.compute(omega, count, delay, band.high());
            System.arraycopy(phase.cosine(), 0, re, 0, count);
            System.arraycopy(phase.sine(), 0, im, 0, count);
        }
    }

    /** exp(iθ |ω|^(halves/2)), for a phase that is a half-integer power of ω. The power is formed in double-double. */
    record Chirp(double coefficient, int halves) implements Carrier {
        @Override
        public void values(Band band, double[] omega, int count, LanePhase phase, double[] re, double[] im) {
            for (int k = 0; k < count; k++) {
                DD power = DD.of(Math.abs(omega[k])).sqrt().pow(halves);
                Complex value = Phase.ofProduct(coefficient, 0, power.hi(), power.lo());
                re[k] = value.re();
                im[k] = value.im();
            }
        }
    }

    /** A derivative of h itself at x, at the frequency ω − shift. It serves any other phase. */
    record OfKernel(WaveFamily waves, double x, int derivative, double shift) implements Carrier {
        @Override
        public void values(Band band, double[] omega, int count, LanePhase phase, double[] re, double[] im) {
            for (int k = 0; k < count; k++) {
                Complex value = waves.at(omega[k] - shift).values(x)[derivative];
                re[k] = value.re();
                im[k] = value.im();
            }
        }
    }
}
