package org.filon.kernels.singular;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.special.Sinusoid;

/**
 * The waves w(x) exp(iωx).
 *
 * @param frequencyScaling empty unless w is a power of x
 */
record WeightedWaves(DoubleFunction<Wave> waves, Optional<Scaling> frequencyScaling) implements WaveFamily {
    @Override
    public Wave at(double omega) {
        return waves.apply(omega);
    }

    @Override
    public List<WeightedSinusoid> asWeightedSinusoids() {
        return List.of(new WeightedSinusoid(
                at(0), Sinusoid.Family.EXPONENTIAL.asSinusoid().orElseThrow()));
    }

    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        return Optional.of(Phases.linear(x));
    }
}
