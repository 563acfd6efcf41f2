package org.filon.kernels.singular;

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

/** The kernel {@code jacobi}, (x − a)^α (b − x)^β exp(iωx) on the range [a, b], and its starting moments. */
public final class JacobiKernel implements OscillatoryKernel, InitialMomentProvider {
    @Override
    public String name() {
        return "jacobi";
    }

    @Override
    public String formula() {
        return "(x - a)^alpha (b - x)^beta exp(i omega x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                PowerWeight.exponent("alpha", "the exponent at the left end a"),
                PowerWeight.exponent("beta", "the exponent at the right end b"));
    }

    @Override
    public String domain() {
        return "a finite range with ends a < b, any omega";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        if (!range.isFinite()) {
            throw new IllegalArgumentException("jacobi needs a finite range, since its weight is measured from the"
                    + " ends; on a half-line use algebraic");
        }
        PowerWeight left = new PowerWeight(arguments.real("alpha"), false);
        PowerWeight right = new PowerWeight(arguments.real("beta"), false);
        return new WeightedWaves(omega -> new JacobiWave(left, right, range, omega), Optional.empty());
    }

    @Override
    public String kernel() {
        return name();
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        if (!(request.wave() instanceof JacobiWave wave && request.panel().equals(wave.range()))) {
            return Optional.empty();
        }
        return wave.omega() == 0 ? wave.mass(count) : JacobiSeries.moments(wave, count);
    }
}
