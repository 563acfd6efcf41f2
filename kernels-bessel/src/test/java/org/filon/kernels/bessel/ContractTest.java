package org.filon.kernels.bessel;

import java.util.List;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.KernelContract;
import org.filon.testkit.Sample;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class FirstKind extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new BesselKernel.J();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 1),
                    Sample.on(0, 2).with("nu", -0.6),
                    Sample.on(0, 1).with("nu", 1),
                    Sample.on(0.1, 3).with("nu", 20.5));
        }
    }

    @Nested
    class SecondKind extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new BesselKernel.Y();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 1),
                    Sample.on(0, 2).with("nu", 0.4),
                    Sample.on(0.5, 3).with("nu", -3.3));
        }
    }

    @Nested
    class Spherical extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new BesselKernel.Spherical();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 1),
                    Sample.on(0.11, 3).with("nu", 3),
                    Sample.on(0, 2).with("nu", 0.1));
        }
    }

    @Nested
    class CosinePhase extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new CosinePhaseKernel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(0, 2 * Math.PI), Sample.on(-0.5, 2));
        }
    }

    @Nested
    class DampedLinear extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new DampedKernel.Linear();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 1).with("damping", -3), Sample.on(0, 2).with("loss", 0.1));
        }
    }

    @Nested
    class DampedFirstKind extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new DampedKernel.J();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 1).with("damping", 2),
                    Sample.on(0, 2).with("nu", -0.6).with("damping", -1),
                    Sample.on(0.1, 3).with("nu", 20.5).with("damping", 5));
        }
    }

    @Nested
    class DampedSecondKind extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new DampedKernel.Y();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(0, 2).with("nu", 0.4).with("damping", -2));
        }
    }

    @Nested
    class DampedHankel extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new DampedKernel.Hankel();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(
                    Sample.on(0, 1).with("loss", 0.05),
                    Sample.on(0.5, 3).with("nu", -3.3).with("damping", -1));
        }
    }

    @Nested
    class AiryAi extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new AiryKernel.Ai();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 1));
        }
    }

    @Nested
    class AiryBi extends KernelContract {
        @Override
        protected OscillatoryKernel kernel() {
            return new AiryKernel.Bi();
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 0));
        }
    }
}
