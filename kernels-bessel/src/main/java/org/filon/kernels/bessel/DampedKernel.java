package org.filon.kernels.bessel;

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
import org.filon.api.WeightedSinusoid;
import org.filon.special.ComplexBessel;
import org.filon.special.Sinusoid;

/** A kernel that is a function of kx, for the complex wavenumber k = ω (1 + i·loss) + i·damping. */
public abstract class DampedKernel implements OscillatoryKernel {
    private static final Parameter LOSS = Parameter.real("loss", "the part of Im k that grows with omega, over omega")
            .withDefault(0);
    private static final Parameter DAMPING =
            Parameter.real("damping", "the fixed part of Im k").withDefault(0);
    private static final Parameter ORDER = Parameter.real("nu", "the order")
            .atMost(ComplexBessel.MAX_ORDER_OFF_AXIS)
            .withDefault(0);
    private static final Parameter ANY_ORDER = ORDER.atLeast(-ComplexBessel.MAX_ORDER_OFF_AXIS);

    private final String name;
    private final String function;
    private final String domain;
    private final List<Parameter> parameters;

    private DampedKernel(String name, String function, String domain, Parameter... parameters) {
        this.name = name;
        this.function = function;
        this.domain = domain;
        this.parameters = List.of(parameters);
    }

    /** The kernel {@code damped-linear}. */
    public static final class Linear extends DampedKernel {
        /** Makes the kernel. */
        public Linear() {
            super("damped-linear", "exp(i k x)", "any x, any omega", LOSS, DAMPING);
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return new Exponentials(arguments.real("loss"), arguments.real("damping"));
        }
    }

    /** The kernel {@code damped-bessel-j}. */
    public static final class J extends DampedKernel {
        static final String NAME = "damped-bessel-j";

        /** Makes the kernel. */
        public J() {
            super(NAME, "J_nu(k x)", "x >= 0; any omega, but k = 0 only if nu >= 0", ORDER.above(-1), LOSS, DAMPING);
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return cylinder(ComplexCylinder.Kind.FIRST, arguments, range);
        }
    }

    /** The kernel {@code damped-bessel-y}. */
    public static final class Y extends DampedKernel {
        static final String NAME = "damped-bessel-y";

        /** Makes the kernel. */
        public Y() {
            super(NAME, "Y_nu(k x)", "x >= 0; any omega, but not k = 0", ANY_ORDER, LOSS, DAMPING);
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return cylinder(ComplexCylinder.Kind.SECOND, arguments, range);
        }
    }

    /** The kernel {@code damped-hankel}, of the first kind. */
    public static final class Hankel extends DampedKernel {
        static final String NAME = "damped-hankel";

        /** Makes the kernel. */
        public Hankel() {
            super(NAME, "H1_nu(k x)", "x >= 0; any omega, but not k = 0", ANY_ORDER, LOSS, DAMPING);
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return cylinder(ComplexCylinder.Kind.HANKEL, arguments, range);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String formula() {
        return function + ", k = omega (1 + i loss) + i damping";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String domain() {
        return domain;
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    WaveFamily cylinder(ComplexCylinder.Kind kind, Arguments arguments, Interval range) {
        BesselKernel.requireHalfLine(name, range);
        double order = arguments.real("nu");
        double loss = arguments.real("loss");
        double damping = arguments.real("damping");
        ComplexCylinder cylinder = new ComplexCylinder(kind, order);
        return new CylinderWaves(
                omega -> wave(cylinder, Wavenumber.of(omega, loss, damping)),
                order,
                kind == ComplexCylinder.Kind.HANKEL,
                loss,
                damping);
    }

    private Wave wave(ComplexCylinder cylinder, Wavenumber k) {
        if (k.value().abs() > 0) {
            return new DampedBesselWave(cylinder, k);
        }
        if (!cylinder.isBounded()) {
            throw new IllegalArgumentException(
                    "the kernel " + name + " is infinite at k = 0; give omega or damping a value other than 0");
        }
        return BesselKernel.atRest(cylinder.power());
    }

    /** The waves exp(ikx). */
    private record Exponentials(double loss, double damping) implements WaveFamily {
        @Override
        public Wave at(double omega) {
            Wavenumber k = Wavenumber.of(omega, loss, damping);
            return k.im().isZero() ? Sinusoid.exponential(k.re(), 0) : new DampedExponential(k);
        }

        @Override
        public List<WeightedSinusoid> asWeightedSinusoids() {
            return loss == 0
                    ? List.of(new WeightedSinusoid(
                            at(0), Sinusoid.Family.EXPONENTIAL.asSinusoid().orElseThrow()))
                    : List.of();
        }

        @Override
        public Optional<Scaling> frequencyScaling() {
            return damping == 0 ? Optional.of(Scaling.DILATION) : Optional.empty();
        }

        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            return loss == 0 ? Optional.of(Phases.linear(x)) : Optional.empty();
        }
    }
}
