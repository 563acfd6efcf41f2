package org.filon.engine.kernel.composed;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Harmonic;
import org.filon.api.Wave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.algebra.Substitution;

/** The waves A cos kx + B sin kx, where k is the form's rate times a map of ω. */
public record Sinusoids(Harmonic form, Substitution frequency) implements KernelOnRange.DerivedFamily {
    @Override
    public Wave at(double omega) {
        Harmonic wave = HarmonicWave.faster(form, frequency.at(DD.of(omega)));
        KernelOnRange.requireFrequency(wave.rate());
        return new HarmonicWave(wave);
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return frequency.isLinear() ? Optional.of(HarmonicWave.faster(form, frequency.scale())) : Optional.empty();
    }
}
