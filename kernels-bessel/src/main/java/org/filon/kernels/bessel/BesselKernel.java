package org.filon.kernels.bessel;

import java.util.List;
import java.util.function.DoubleFunction;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Bessel;
import org.filon.special.Sinusoid;

/** A kernel C(ωx) on x ≥ 0, for a {@link Cylinder} function C of order ν. */
public abstract class BesselKernel implements OscillatoryKernel {
    private static final String FIRST_KIND_DOMAIN = "x >= 0; omega > 0, or 0 if nu >= 0, or any if nu is an integer";

    private final String name;
    private final String formula;
    private final String domain;
    private final Parameter order;
    private final DoubleFunction<Cylinder> functions;

    private BesselKernel(
            String name, String formula, String domain, Parameter order, DoubleFunction<Cylinder> functions) {
        this.name = name;
        this.formula = formula;
        this.domain = domain;
        this.order = order.withDefault(0);
        this.functions = functions;
    }

    /** The kernel {@code bessel-j}. */
    public static final class J extends BesselKernel {
        static final String NAME = "bessel-j";

        /** Makes the kernel. */
        public J() {
            super(
                    NAME,
                    "J_nu(omega x)",
                    FIRST_KIND_DOMAIN,
                    Parameter.real("nu", "the order").above(-1).atMost(Bessel.MAX_ORDER),
                    Cylinder::firstKind);
        }
    }

    /** The kernel {@code bessel-y}. */
    public static final class Y extends BesselKernel {
        static final String NAME = "bessel-y";

        /** Makes the kernel. */
        public Y() {
            super(
                    NAME,
                    "Y_nu(omega x)",
                    "x >= 0, omega > 0",
                    Parameter.real("nu", "the order; the singularity at 0 is integrable for |nu| < 1")
                            .atLeast(-Bessel.MAX_ORDER)
                            .atMost(Bessel.MAX_ORDER),
                    Cylinder::secondKind);
        }
    }

    /** The kernel {@code spherical-j}. */
    public static final class Spherical extends BesselKernel {
        static final String NAME = "spherical-j";

        /** Makes the kernel. */
        public Spherical() {
            super(
                    NAME,
                    "j_nu(omega x)",
                    FIRST_KIND_DOMAIN,
                    Parameter.real("nu", "the order").above(-1).below(Bessel.MAX_ORDER - 0.5),
                    Cylinder::spherical);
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
    public List<Parameter> parameters() {
        return List.of(order);
    }

    @Override
    public String domain() {
        return domain;
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        requireHalfLine(name, range);
        Cylinder function = functions.apply(arguments.real("nu"));
        return new CylinderWaves(
                omega -> omega > 0 ? new BesselWave(function, omega) : continued(function, omega),
                function.bessel().order(),
                false,
                0,
                0);
    }

    static void requireHalfLine(String name, Interval range) {
        if (range.from() < 0) {
            throw new IllegalArgumentException(
                    "the kernel " + name + " needs x >= 0, but the range reaches " + range.from());
        }
    }

    /** Returns the constant C(0), which is 1 or 0, for a function that behaves like this power there. */
    static Wave atRest(double power) {
        return (power == 0 ? Sinusoid.Family.EXPONENTIAL : Sinusoid.Family.SINE).at(0);
    }

    /** Continues to ω ≤ 0, as far as C(z) = zᵖ × an even entire function allows. */
    private Wave continued(Cylinder function, double omega) {
        double power = function.power();
        if (function.kind() == Cylinder.Kind.SECOND || power < 0 || (omega < 0 && power != Math.rint(power))) {
            throw new IllegalArgumentException(
                    "the kernel " + name + " is not defined at omega = " + omega + "; its domain is " + domain);
        }
        if (omega == 0) {
            return atRest(power);
        }
        return new BesselWave(power % 2 == 0 ? function : function.negate(), -omega);
    }
}
