package org.filon.kernels.bessel;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;

/**
 * ∫ h dx for the Airy kernels, on a panel that holds the turning point. If tS − S″ = 1, then A′S − AS′ is an antiderivative
 * of A(t). For large |t| one such S is Σ (3k)! / (k! 3ᵏ t³ᵏ⁺¹), and the antiderivative is then minus the tail of the integral.
 */
public abstract class AiryMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);

    /** The least term of S is about exp(−⅔|t|^(3/2)), which from here on is below rounding. */
    private static final double LEAST_ARGUMENT = 17;

    private final String kernel;

    /** ∫ A from 0 to −∞, and to +∞ (DLMF 9.10.11–12). The latter is 0 for Bi, beside whose growth it is lost. */
    private final double toLeft;

    private final double toRight;

    private AiryMoments(String kernel, double toLeft, double toRight) {
        this.kernel = kernel;
        this.toLeft = toLeft;
        this.toRight = toRight;
    }

    /** For {@code airy-ai}. */
    public static final class Ai extends AiryMoments {
        /** Makes the provider. */
        public Ai() {
            super(AiryKernel.Ai.NAME, -2.0 / 3, 1.0 / 3);
        }
    }

    /** For {@code airy-bi}. */
    public static final class Bi extends AiryMoments {
        /** Makes the provider. */
        public Bi() {
            super(AiryKernel.Bi.NAME, 0, 0);
        }
    }

    @Override
    public String kernel() {
        return kernel;
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        Interval panel = request.panel();
        if (count > 1 || !panel.contains(0) || !(request.wave() instanceof AiryWave wave)) {
            return Optional.empty();
        }
        return head(wave, panel.from())
                .flatMap(lower -> head(wave, panel.to())
                        .map(upper -> InitialMoments.ofPowers(
                                0,
                                new Complex[] {Complex.real(upper.value() - lower.value())},
                                new double[] {lower.error() + upper.error()})));
    }

    /** Returns ∫ h from 0 to x, unless x is too near 0 for the series. */
    private Optional<PartialIntegral> head(AiryWave wave, double x) {
        double omega = wave.omega();
        double t = omega * x;
        if (!(Math.abs(t) >= LEAST_ARGUMENT)) {
            return x == 0 ? Optional.of(new PartialIntegral(0, 0)) : Optional.empty();
        }
        double sum = 0;
        double slope = 0;
        double term = 1 / t;
        for (int n = 1; Math.abs(term * t) > 0.25 * EPSILON; n += 3) {
            sum += term;
            slope -= n * term / t;
            term *= n * (n + 1) / (t * t * t);
        }
        Complex[] h = wave.values(x);
        double derivative = h[1].re() / omega;
        double complete = t < 0 ? toLeft : toRight;
        double envelope = Math.abs(derivative) + Math.sqrt(Math.abs(t)) * Math.abs(h[0].re());
        double error = EPSILON * Math.abs(complete) + 2 * wave.accuracy(x) * envelope * Math.abs(sum);
        return Optional.of(new PartialIntegral(
                (complete + derivative * sum - h[0].re() * slope) / omega, error / Math.abs(omega)));
    }
}
