package org.filon.kernels.polynomial;

import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;
import org.filon.special.Sinusoid;

/** The kernel {@code sin}, sin ωx. */
public final class SineKernel implements OscillatoryKernel {
    @Override
    public String name() {
        return "sin";
    }

    @Override
    public String formula() {
        return "sin(omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return Sinusoid.Family.SINE;
    }
}
