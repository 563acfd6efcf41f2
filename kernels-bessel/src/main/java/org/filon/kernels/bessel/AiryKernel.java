package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Airy;
import org.filon.special.Bessel;

/** A kernel Ai(ωx) or Bi(ωx), which oscillates where ωx is negative. */
public abstract class AiryKernel implements OscillatoryKernel {
    private final String name;
    private final String formula;
    private final Function<Complex, Bessel.Values> function;

    private AiryKernel(String name, String formula, Function<Complex, Bessel.Values> function) {
        this.name = name;
        this.formula = formula;
        this.function = function;
    }

    /** The kernel {@code airy-ai}. */
    public static final class Ai extends AiryKernel {
        static final String NAME = "airy-ai";

        /** Makes the kernel. */
        public Ai() {
            super(NAME, "Ai(omega x)", Airy::ai);
        }
    }

    /** The kernel {@code airy-bi}. */
    public static final class Bi extends AiryKernel {
        static final String NAME = "airy-bi";

        /** Makes the kernel. */
        public Bi() {
            super(NAME, "Bi(omega x)", Airy::bi);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String formula() {
        return formula;
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return new Waves(function);
    }

    private record Waves(Function<Complex, Bessel.Values> function) implements WaveFamily {
        @Override
        public Wave at(double omega) {
            return new AiryWave(function, omega);
        }

        @Override
        public Optional<Scaling> frequencyScaling() {
            return Optional.of(Scaling.DILATION);
        }

        /** The phases are ±⅔|ωx|^(3/2) where ωx is negative (DLMF 9.7.9 and 9.7.11). */
        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            double theta = 2.0 / 3 * Math.pow(Math.abs(x), 1.5);
            return sign * x <= 0 ? Optional.of(new Phases(1.5, List.of(theta, -theta), 0)) : Optional.empty();
        }
    }
}
