package org.filon.kernels.singular;

import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.WaveFamily;

/** A kernel w(x − c) exp(iωx), which also provides its own starting moments. */
abstract class WeightedKernel implements OscillatoryKernel, InitialMomentProvider {
    static final Parameter CENTRE = Parameter.real("c", "the singular point").withDefault(0);

    abstract PointWeight weight(Arguments arguments);

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        PointWeight weight = weight(arguments);
        double centre = arguments.real("c");
        return new WeightedWaves(
                omega -> new WeightedWave(weight, centre, omega), centre == 0 ? weight.scaling() : Optional.empty());
    }

    @Override
    public String kernel() {
        return name();
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        return request.wave() instanceof WeightedWave wave
                ? wave.initialMoments(request.panel(), count)
                : Optional.empty();
    }
}
