package org.filon.integration;

import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.testkit.ComposedKernelContract;
import org.filon.testkit.Sample;
import org.junit.jupiter.api.Nested;

/** Runs the test kit's checks of moments and estimates on one composed kernel of each kind. */
class ComposedContractTest {
    private abstract static class Contract extends ComposedKernelContract {
        @Override
        protected Filon filon() {
            return PlainKernels.FILON;
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(0, 1));
        }

        @Override
        protected List<Double> singularPoints() {
            return List.of(0.0);
        }
    }

    @Nested
    class TwoOrders extends Contract {
        @Override
        protected Kernel kernel(Filon filon) {
            Kernel j = filon.kernel("bessel-j");
            return j.with("nu", 0.3).times(j.with("nu", 40).of(1.05, 0));
        }
    }

    @Nested
    class PluginTimesBessel extends Contract {
        @Override
        protected Kernel kernel(Filon filon) {
            return filon.kernel("plain-airy").mapFrequency(Math::sqrt).times(filon.kernel("bessel-j"));
        }
    }

    @Nested
    class ChirpTimesSingular extends Contract {
        @Override
        protected Kernel kernel(Filon filon) {
            return filon.kernel("quadratic").times(filon.kernel("hankel").conjugate());
        }
    }

    @Nested
    class CurvedSum extends Contract {
        @Override
        protected Kernel kernel(Filon filon) {
            Kernel curved = filon.kernel("bessel-j").of(x -> Math.sin(2 * x));
            return curved.minus(filon.kernel("sin").pow(3).times(x -> new Complex(1, x)));
        }
    }
}
