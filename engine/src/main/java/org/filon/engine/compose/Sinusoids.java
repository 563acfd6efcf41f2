package org.filon.engine.compose;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Harmonic;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.moments.MomentSource;

/** The waves A cos kx + B sin kx, where k is the form's rate times a map of ω. */
public record Sinusoids(Harmonic form, Substitution frequency) implements WaveFamily {
    @Override
    public Wave at(double omega) {
        Harmonic wave = HarmonicWave.faster(form, frequency.at(DD.of(omega)));
        MomentSource.requireFrequency(wave.rate());
        return new HarmonicWave(wave);
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return frequency.isLinear() ? Optional.of(HarmonicWave.faster(form, frequency.scale())) : Optional.empty();
    }
}
