package org.filon.kernels.polynomial;

import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;
import org.filon.special.Sinusoid;

/** The kernel {@code cos}, cos ωx. */
public final class CosineKernel implements OscillatoryKernel {
    @Override
    public String name() {
        return "cos";
    }

    @Override
    public String formula() {
        return "cos(omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return Sinusoid.Family.COSINE;
    }
}
