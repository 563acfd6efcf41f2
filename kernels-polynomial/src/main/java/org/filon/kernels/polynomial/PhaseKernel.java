package org.filon.kernels.polynomial;

import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.WaveFamily;

/**
 * The kernel {@code phase}, exp(iωg(x)) for any smooth real g. It needs no derivative. Its accuracy is limited by the
 * rounding of g, which shifts the phase by a few times ωε(|g| + |xg′|), and the error estimate includes that.
 */
public final class PhaseKernel implements OscillatoryKernel {
    @Override
    public String name() {
        return "phase";
    }

    @Override
    public String formula() {
        return "exp(i omega g(x))";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.function("g", "the phase"));
    }

    @Override
    public String domain() {
        return "any x where g is smooth, with up to about 2000 stationary points; g may be singular at an end; any omega";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return new PhaseWaves(arguments.function("g"), range);
    }
}
