package org.filon.kernels.polynomial;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.WaveFamily;
import org.filon.special.Sinusoid;

/** The kernel {@code monomial}, exp(iωxʳ), and its starting moments. */
public final class MonomialKernel implements OscillatoryKernel, InitialMomentProvider {
    @Override
    public String name() {
        return "monomial";
    }

    @Override
    public String formula() {
        return "exp(i omega x^r)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.integer("r", "the power").atLeast(1).atMost(PolynomialKernel.HIGHEST_DEGREE));
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        int power = arguments.integer("r");
        return power == 1 ? Sinusoid.Family.EXPONENTIAL : PolynomialWaves.ofPower(power);
    }

    @Override
    public String kernel() {
        return name();
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        return MonomialMoments.of(request, count);
    }
}
