package org.filon.kernels.hankel;

import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.WaveFamily;
import org.filon.special.Bessel;

/** The kernel {@code hankel}: H⁽¹⁾(ω|x − c|) exp(iωβx), of order ν. */
public final class HankelKernel implements OscillatoryKernel {
    static final String NAME = "hankel";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String formula() {
        return "H1_nu(omega |x - c|) exp(i omega beta x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.real("nu", "the order; the singularity is integrable for |nu| < 1")
                        .atLeast(-Bessel.MAX_ORDER)
                        .atMost(Bessel.MAX_ORDER)
                        .withDefault(0),
                Parameter.real("beta", "the rate of the plane wave, as a multiple of omega")
                        .withDefault(0),
                Parameter.real("c", "the singular point").withDefault(0));
    }

    @Override
    public String domain() {
        return "any x, omega > 0";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        Bessel bessel = Bessel.ofOrder(arguments.real("nu"));
        double beta = arguments.real("beta");
        double c = arguments.real("c");
        return omega -> {
            if (!(omega > 0)) {
                throw new IllegalArgumentException("the kernel hankel needs omega > 0, not " + omega);
            }
            return new HankelWave(bessel, omega, beta, c);
        };
    }
}
