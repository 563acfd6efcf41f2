package org.filon.kernels.singular;

import java.util.Optional;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.Recurrence;

/**
 * The Chebyshev moments of |x − c|^α exp(iωx), with either sign to the left of c. On [−1, 1], with u = t − γ and κ = ωw,
 * the wave satisfies (uh)′ = (1 + α + iκu) h. Integrating that against ψ = p Tₙ₊₁ − q Tₙ₋₁, where ψ′ = s Tₙ, gives
 *
 * <pre>s mₙ + (1 + α)(p σₙ₊₁ − q σₙ₋₁) + iκ (p mₙ₊₁ − q mₙ₋₁) = [ψ (x − c) h],   mₖ = ½σₖ₋₁ − γσₖ + ½σₖ₊₁.</pre>
 *
 * These rows have five terms where the engine's derived ones have seven, and are a third faster. Row r has n = r − 1.
 *
 * @param power 1 + α
 * @param atLeft (x − c) h at the panel's left end
 */
record PowerRecurrence(double power, double kappa, double gamma, Complex atLeft, Complex atRight)
        implements Recurrence {
    /** Serves a panel that holds c, and on which the wave turns many times. */
    static Optional<Recurrence> of(MomentRequest request) {
        Interval panel = request.panel();
        if (request.basis() != Basis.CHEBYSHEV
                || !(request.wave() instanceof WeightedWave wave && wave.weight() instanceof PowerWeight weight)
                || !panel.contains(wave.centre())
                || Math.abs(wave.omega()) * panel.halfWidth() < WeightedWave.SLOW) {
            return Optional.empty();
        }
        double c = wave.centre();
        double gamma = (0.5 * (c - panel.from()) + 0.5 * (c - panel.to())) / panel.halfWidth();
        return Optional.of(new PowerRecurrence(
                1 + weight.alpha(),
                wave.omega() * panel.halfWidth(),
                gamma,
                flux(wave, panel.from()),
                flux(wave, panel.to())));
    }

    private static Complex flux(WeightedWave wave, double x) {
        return x == wave.centre() ? Complex.ZERO : wave.values(x)[0].times(x - wave.centre());
    }

    @Override
    public int startingValues() {
        return 1;
    }

    @Override
    public int width() {
        return 5;
    }

    @Override
    public void row(int r, double[] into) {
        // The first three rows have ψ = T₀, T₁ and T₂.
        double n = r - 1;
        double p = r < 3 ? 1 : n - 1;
        double q = r < 3 ? 0 : n + 1;
        double s = r < 3 ? r * r : 2 * p * q;
        double sign = r % 2 == 0 ? 1 : -1;
        into[11] = (p - q) * (atRight.im() - sign * atLeft.im());
        into[10] = (p - q) * (atRight.re() - sign * atLeft.re());
        into[0] = 0;
        into[1] = -0.5 * kappa * q;
        into[2] = 0.5 * s - power * q;
        into[3] = kappa * gamma * q;
        into[4] = -gamma * s;
        into[5] = 0.5 * kappa * (p - q);
        into[6] = 0.5 * s + power * p;
        into[7] = -kappa * gamma * p;
        into[8] = 0;
        into[9] = 0.5 * kappa * p;
        // σ₋₁ is σ₁.
        if (r == 0) {
            into[9] += into[5];
        } else if (r == 1) {
            into[6] += into[2];
        }
    }

    @Override
    public double rightSideTerms(int r) {
        return (r < 3 ? 1 : 2)
                * (Math.abs(atLeft.re()) + Math.abs(atLeft.im()) + Math.abs(atRight.re()) + Math.abs(atRight.im()));
    }
}
