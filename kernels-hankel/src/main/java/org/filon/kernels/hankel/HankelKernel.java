package org.filon.kernels.hankel;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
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
        return new Waves(Bessel.ofOrder(arguments.real("nu")), arguments.real("beta"), arguments.real("c"));
    }

    private record Waves(Bessel bessel, double beta, double c) implements WaveFamily {
        @Override
        public Wave at(double omega) {
            if (!(omega > 0)) {
                throw new IllegalArgumentException("the kernel hankel needs omega > 0, not " + omega);
            }
            return new HankelWave(bessel, omega, beta, c);
        }

        @Override
        public Optional<Scaling> frequencyScaling() {
            return c == 0 ? Optional.of(Scaling.DILATION) : Optional.empty();
        }

        /** The phase of H(z) tends to z − πν/2 − π/4 (DLMF 10.2.5). */
        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            return Optional.of(
                    new Phases(1, List.of(Math.abs(x - c) + beta * x), Math.PI / 2 * Math.abs(bessel.order())));
        }
    }
}
