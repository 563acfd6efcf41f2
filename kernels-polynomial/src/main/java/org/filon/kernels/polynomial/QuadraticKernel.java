package org.filon.kernels.polynomial;

import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.WaveFamily;

/** The kernel {@code quadratic}, exp(iωx²), and its starting moments. */
public final class QuadraticKernel implements OscillatoryKernel, InitialMomentProvider {
    private static final WaveFamily WAVES = PolynomialWaves.ofPower(2);

    @Override
    public String name() {
        return "quadratic";
    }

    @Override
    public String formula() {
        return "exp(i omega x^2)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return WAVES;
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
