package org.filon.kernels.polynomial;

import java.util.List;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.KernelContract;
import org.filon.testkit.Sample;
import org.junit.jupiter.api.Nested;

/** Every kernel of this module against the contract that a third party's kernel has to pass. */
class ContractTest {
    @Nested
    class LinearContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new LinearKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 2));
        }
    }

    @Nested
    class CosineContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new CosineKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(0, 1));
        }
    }

    @Nested
    class SineContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new SineKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-3, -0.5));
        }
    }

    @Nested
    class QuadraticContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new QuadraticKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 1), Sample.on(0, 1.5), Sample.on(0.01, 1), Sample.on(2, 3));
        }
    }

    @Nested
    class MonomialContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new MonomialKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(-1, 1).with("r", 1),
                    Sample.on(-0.7, 1).with("r", 3),
                    Sample.on(0, 1).with("r", 6),
                    Sample.on(-1, -0.4).with("r", 5),
                    Sample.on(-1, 1).with("r", 13));
        }
    }

    @Nested
    class PolynomialContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new PolynomialKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(-1, 1).with("coefficients", 0.3, 0.1, -0.9, 0.2, 0.3, -0.15, 1),
                    Sample.on(-1, 1).with("coefficients", 0, -1e-4, 0, 1),
                    Sample.on(-1, 1).with("coefficients", 0, 1e-4, 0, 1),
                    Sample.on(1, 2).with("coefficients", 1, -4, 6, -4, 1),
                    Sample.on(0, 1).with("coefficients", 2));
        }
    }

    @Nested
    class PhaseContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new PhaseKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 3).with("g", Math::sin),
                    Sample.on(-1, 1).with("g", x -> x - Math.sin(x)),
                    Sample.on(0, 1).with("g", Math::cosh),
                    Sample.on(0, 2).with("g", x -> x * Math.log(x)),
                    Sample.on(0, 1).with("g", x -> Math.pow(x, 1.5)),
                    Sample.on(1, 3).with("g", Math::log));
        }
    }
}
