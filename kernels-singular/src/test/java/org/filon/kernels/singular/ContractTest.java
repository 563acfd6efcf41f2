package org.filon.kernels.singular;

import java.util.List;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.KernelContract;
import org.filon.testkit.Sample;
import org.junit.jupiter.api.Nested;

/** Every kernel of this module against the contract that a third party's kernel has to pass. */
class ContractTest {
    @Nested
    class AlgebraicContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new AlgebraicKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(-1, 2).with("alpha", -0.5),
                    Sample.on(0.3, 1).with("alpha", -0.9).with("c", 0.3),
                    Sample.on(0.001, 1).with("alpha", 2.5));
        }
    }

    @Nested
    class SignedAlgebraicContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new SignedAlgebraicKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(-1, 1).with("alpha", -0.25),
                    Sample.on(-1, 0).with("alpha", 0),
                    Sample.on(1, 2).with("alpha", 0.5));
        }
    }

    @Nested
    class JacobiContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new JacobiKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(-1, 1).with("alpha", -0.5).with("beta", -0.5),
                    Sample.on(0.3, 2).with("alpha", 2.3).with("beta", -0.9),
                    Sample.on(0, 1).with("alpha", 0).with("beta", 1));
        }
    }

    @Nested
    class LogContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new LogKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 2).with("c", 0.3), Sample.on(0, 1), Sample.on(0.001, 1), Sample.on(2, 3));
        }
    }

    @Nested
    class CauchyContract extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new CauchyKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 1), Sample.on(0, 1).with("c", 0.999), Sample.on(0.001, 1), Sample.on(-3, -2));
        }
    }
}
