package org.filon.kernels.bessel;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/**
 * ∫ h dx and ∫ x h dx for the Bessel kernels. Some wavelengths beyond the turning point, an end of the panel contributes
 * a tail by {@link LommelSeries}; the origin contributes the complete integral, in Abel's sense. For J, a nearer end
 * contributes a head by {@link NeumannSeries}.
 */
public abstract class BesselMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);

    /** Neumann's series overflows below this z. */
    private static final double LEAST_HEAD = 1e-100;

    /** Neumann's series takes a step for each unit of z. Lommel's serves well before z = 2ν + this. */
    private static final double LONGEST_HEAD = 60;

    /** Heads of zᵖ grow like 1/(1 + p), and that cancels on a panel that does not start at 0. */
    private static final double LOWEST_POWER_OUTSIDE = -0.95;

    private final String kernel;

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
        PartialIntegral[] lower = tails(wave, panel.from());
        PartialIntegral[] upper = tails(wave, panel.to());
        if (lower != null && upper != null) {
            return Optional.of(difference(lower, upper));
        }
        if (panel.from() > 0 && wave.function().power() < LOWEST_POWER_OUTSIDE) {
            return Optional.empty();
        }
        // Heads are preferred from here on: short of the turning point they are far below the complete integral.
        lower = lower != null && panel.from() > 0 ? complement(wave, lower) : heads(wave, panel.from());
        upper = upper != null ? complement(wave, upper) : heads(wave, panel.to());
        return lower == null || upper == null ? Optional.empty() : Optional.of(difference(upper, lower));
    }

    private static InitialMoments difference(PartialIntegral[] first, PartialIntegral[] second) {
        PartialIntegral zeroth = first[0].minus(second[0]);
        PartialIntegral linear = first[1].minus(second[1]);
        Complex[] values = {Complex.real(zeroth.value()), Complex.real(linear.value())};
        return InitialMoments.ofPowers(0, values, new double[] {zeroth.error(), linear.error()});
    }

    private static PartialIntegral @Nullable [] complement(BesselWave wave, PartialIntegral[] tails) {
        PartialIntegral[] complete = tails(wave, 0);
        return complete == null
                ? null
                : new PartialIntegral[] {complete[0].minus(tails[0]), complete[1].minus(tails[1])};
    }

    /** Returns the two integrals from 0 to x, for J. */
    private static PartialIntegral @Nullable [] heads(BesselWave wave, double x) {
        Cylinder function = wave.function();
        double nu = function.bessel().order();
        double z = wave.omega() * x;
        if (function.kind() == Cylinder.Kind.SECOND || (x > 0 && !(z > LEAST_HEAD && z < 2 * nu + LONGEST_HEAD))) {
            return null;
        }
        PartialIntegral[] heads = {new PartialIntegral(0, 0), new PartialIntegral(0, 0)};
        if (x == 0) {
            return heads;
        }
        Cylinder.Point point = wave.at(x);
        double slope = point.slope() + function.decay() * point.value() / z;
        for (int k = 0; k < 2; k++) {
            NeumannSeries series = NeumannSeries.of(k - function.decay(), nu, z);
            // J and J′ never vanish together. The scale is taken from the one that is further from a zero.
            boolean byValue = Math.abs(series.value()) * point.slopeEnvelope()
                    >= Math.abs(series.slope()) * point.valueEnvelope();
            // The series' own constant is huge, and is divided out first so that a tiny J keeps its digits.
            double constant = z <= nu || byValue ? series.value() : series.slope();
            double scale = (z <= nu || byValue ? point.value() : slope) * (k == 0 ? 1 : x) / wave.omega();

            // The series takes z as rounded, which shifts the phase of J by up to half an ulp of z.
            double shift = Math.abs(Fma.exact(wave.omega(), x, -z));
            double accuracy = 2 * function.accuracy(z) + EPSILON * Math.sqrt(series.steps()) + 2 * shift;
            heads[k] = new PartialIntegral(
                    scale * (series.sum() / constant), accuracy * Math.abs(scale * (series.size() / constant)));
        }
        return heads;
    }

    /** Returns the two integrals from x to infinity. */
    private static PartialIntegral @Nullable [] tails(BesselWave wave, double x) {
        Cylinder function = wave.function();
        if (x == 0) {
            return function.power() > -1 ? complete(wave) : null;
        }
        double z = wave.omega() * x;
        double nu = Math.abs(function.bessel().order());
        LommelSeries zeroth = LommelSeries.of(-function.decay(), nu, z);
        LommelSeries first = LommelSeries.of(1 - function.decay(), nu, z);
        if (zeroth == null || first == null) {
            return null;
        }
        Cylinder.Point point = wave.at(x);
        return new PartialIntegral[] {
            tail(function, point, zeroth, z, 1 / wave.omega()), tail(function, point, first, z, x / wave.omega())
        };
    }

    /**
     * A solution B of Bessel's equation has ∫ t^μ B dt = z (B′ S − B S′) from z to infinity, where S is Lommel's
     * function. Here B is a multiple of zᵈ C, and μ = k − d.
     */
    private static PartialIntegral tail(
            Cylinder function, Cylinder.Point point, LommelSeries lommel, double z, double scale) {
        double ofValue = (function.decay() * lommel.sum() - lommel.slope()) / z;
        double size = point.slopeEnvelope() * Math.abs(lommel.sum()) + point.valueEnvelope() * Math.abs(ofValue);
        double error = (function.accuracy(z) + 2 * EPSILON + lommel.accuracy()) * size;
        return new PartialIntegral(scale * (point.slope() * lommel.sum() + point.value() * ofValue), scale * error);
    }

    private static PartialIntegral[] complete(BesselWave wave) {
        Cylinder function = wave.function();
        double[] integrals = function.completeIntegrals();
        double accuracy = function.kind() == Cylinder.Kind.FIRST ? 2 * EPSILON : Cylinder.COMPLETE_ACCURACY;
        double zeroth = integrals[0] / wave.omega();
        double first = integrals[1] / wave.omega() / wave.omega();
        return new PartialIntegral[] {
            new PartialIntegral(zeroth, accuracy * Math.abs(zeroth)),
            new PartialIntegral(first, accuracy * Math.abs(first))
        };
    }
}
