package org.filon.kernels.bessel;

import java.util.Optional;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;

/**
 * ∫ h dx and ∫ x h dx for the Bessel kernels, on a panel whose ends are each at 0 or some wavelengths beyond the
 * turning point. They are the complete integrals over z &gt; 0, in Abel's sense, less tails in Lommel's function.
 */
public abstract class BesselMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);

    /** Commons Numbers' ratio of gamma functions is within this, and the trigonometric forms are well within. */
    private static final double COMPLETE_ACCURACY = 8 * EPSILON;

    private final String kernel;

    private record Estimate(double value, double error) {}

    private BesselMoments(String kernel) {
        this.kernel = kernel;
    }

    /** For {@code bessel-j}. */
    public static final class J extends BesselMoments {
        /** Makes the provider. */
        public J() {
            super(BesselKernel.J.NAME);
        }
    }

    /** For {@code bessel-y}. */
    public static final class Y extends BesselMoments {
        /** Makes the provider. */
        public Y() {
            super(BesselKernel.Y.NAME);
        }
    }

    /** For {@code spherical-j}. */
    public static final class Spherical extends BesselMoments {
        /** Makes the provider. */
        public Spherical() {
            super(BesselKernel.Spherical.NAME);
        }
    }

    @Override
    public String kernel() {
        return kernel;
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        Interval panel = request.panel();
        // Powers about 0 lose digits on a panel that is further from 0 than it is long.
        if (count > 2 || panel.to() < 2 * panel.from() || !(request.wave() instanceof BesselWave wave)) {
            return Optional.empty();
        }
        return atEnd(wave, panel.from())
                .flatMap(lower -> atEnd(wave, panel.to()).map(upper -> difference(lower, upper)));
    }

    private static InitialMoments difference(Estimate[] lower, Estimate[] upper) {
        Complex[] values = new Complex[2];
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            values[k] = Complex.real(lower[k].value - upper[k].value);
            errors[k] = lower[k].error + upper[k].error;
        }
        return InitialMoments.ofPowers(0, values, errors);
    }

    /** Returns the two integrals from x to infinity. */
    private static Optional<Estimate[]> atEnd(BesselWave wave, double x) {
        if (x == 0) {
            return wave.function().power() > -1 ? Optional.of(complete(wave)) : Optional.empty();
        }
        double z = wave.omega() * x;
        Cylinder function = wave.function();
        double nu = Math.abs(function.bessel().order());
        return LommelSeries.of(-function.decay(), nu, z)
                .flatMap(zeroth -> LommelSeries.of(1 - function.decay(), nu, z).map(first -> {
                    Cylinder.Point point = wave.at(x);
                    return new Estimate[] {
                        tail(function, point, zeroth, z, 1 / wave.omega()),
                        tail(function, point, first, z, x / wave.omega())
                    };
                }));
    }

    /**
     * A solution B of Bessel's equation has ∫ t^μ B dt = z (B′ S − B S′) from z to infinity, where S is Lommel's
     * function. Here B is a multiple of zᵈ C, and μ = k − d.
     */
    private static Estimate tail(Cylinder function, Cylinder.Point point, LommelSeries lommel, double z, double scale) {
        double ofValue = (function.decay() * lommel.sum() - lommel.slope()) / z;
        double size = point.slopeEnvelope() * Math.abs(lommel.sum()) + point.valueEnvelope() * Math.abs(ofValue);
        double error = (function.accuracy(z) + 2 * EPSILON + lommel.accuracy()) * size;
        return new Estimate(scale * (point.slope() * lommel.sum() + point.value() * ofValue), scale * error);
    }

    /** Mellin's transforms of J and Y (DLMF 10.22.43), at the powers 0 and 1. */
    private static Estimate[] complete(BesselWave wave) {
        Cylinder function = wave.function();
        double nu = function.bessel().order();
        double[] integrals = switch (function.kind()) {
            case FIRST -> new double[] {1, nu};
            case SECOND -> {
                double tangent = Math.abs(nu) < 0.5
                        ? Math.tan(0.5 * Math.PI * nu)
                        : Math.signum(nu) / Math.tan(0.5 * Math.PI * (1 - Math.abs(nu)));
                yield new double[] {-tangent, Math.abs(nu) < 1e-9 ? 2 / Math.PI : nu / tangent};
            }
            case SPHERICAL -> {
                double ratio = GammaRatio.delta(0.5 * (function.power() + 1), 0.5);
                yield new double[] {0.5 * Math.sqrt(Math.PI) * ratio, Math.sqrt(Math.PI) / ratio};
            }
        };
        double accuracy = function.kind() == Cylinder.Kind.FIRST ? 2 * EPSILON : COMPLETE_ACCURACY;
        double zeroth = function.sign() * integrals[0] / wave.omega();
        double first = function.sign() * integrals[1] / wave.omega() / wave.omega();
        return new Estimate[] {
            new Estimate(zeroth, accuracy * Math.abs(zeroth)), new Estimate(first, accuracy * Math.abs(first))
        };
    }
}
