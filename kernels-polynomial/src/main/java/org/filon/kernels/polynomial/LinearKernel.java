package org.filon.kernels.polynomial;

import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;
import org.filon.special.Sinusoid;

/** The kernel {@code linear}, exp(iωx). */
public final class LinearKernel implements OscillatoryKernel {
    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String formula() {
        return "exp(i omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return Sinusoid.Family.EXPONENTIAL;
    }
}
