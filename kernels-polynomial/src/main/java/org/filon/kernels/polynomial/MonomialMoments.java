package org.filon.kernels.polynomial;

import java.util.Optional;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.InitialMoments;
import org.filon.api.MomentRequest;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;
import org.filon.special.numerics.Doubles;

/**
 * Closed forms for the moments of exp(ikxʳ). With p = (n + 1)/r and z = kxʳ, the substitution t = (u/x)ʳ gives
 *
 * <pre>∫₀ˣ uⁿ exp(ikuʳ) du = (xⁿ⁺¹ / r) ∫₀¹ t^(p−1) exp(izt) dt,</pre>
 *
 * and likewise from x to infinity. The recurrence needs n up to r − 2.
 */
final class MonomialMoments {
    /** Above this r, turning r − 1 moments of powers into Chebyshev moments loses more than two digits. */
    static final int HIGHEST_POWER = 6;

    /** The functions of order (n + 1)/r, indexed by r and n. */
    private static final IncompleteGamma[][] GAMMAS = IntStream.rangeClosed(0, HIGHEST_POWER)
            .mapToObj(power -> IntStream.rangeClosed(1, power)
                    .mapToObj(numerator -> IncompleteGamma.of((double) numerator / power))
                    .toArray(IncompleteGamma[]::new))
            .toArray(IncompleteGamma[][]::new);

    private MonomialMoments() {}

    static Optional<InitialMoments> of(MomentRequest request, int count) {
        if (!(request.wave() instanceof MonomialWave wave) || count > wave.power()) {
            return Optional.empty();
        }
        double a = request.panel().from();
        double b = request.panel().to();
        // Powers of x, and the difference of the two integrals, cancel on a panel that is short for its place.
        if (Math.max(a, -b) > (count > 1 ? 0.25 : 4) * request.panel().halfWidth()) {
            return Optional.empty();
        }
        double phaseA = wave.phase(a);
        double phaseB = wave.phase(b);
        if (!Double.isFinite(phaseA + phaseB)) {
            return Optional.empty();
        }
        boolean mirrored = a == -b && wave.power() % 2 == 0;
        Complex turnB = wave.turn(b);
        Complex turnA = mirrored ? turnB : wave.turn(a);
        Complex[] values = new Complex[count];
        double[] errors = new double[count];
        double scaleA = a / wave.power();
        double scaleB = b / wave.power();
        for (int n = 0; n < count; n++) {
            IncompleteGamma gamma = GAMMAS[wave.power()][n];
            boolean tails = (a > 0 || b < 0) && gamma.isLarge(phaseA) && gamma.isLarge(phaseB);
            Estimate atB = tails ? gamma.upper(phaseB, turnB) : gamma.lower(phaseB, turnB);
            Estimate atA = mirrored ? atB : tails ? gamma.upper(phaseA, turnA) : gamma.lower(phaseA, turnA);
            Complex termA = atA.value().times(scaleA);
            Complex termB = atB.value().times(scaleB);
            values[n] = tails ? termA.minus(termB) : termB.minus(termA);
            errors[n] = Math.abs(scaleA) * atA.error()
                    + Math.abs(scaleB) * atB.error()
                    + 0.5 * (n + 1 + wave.power()) * Doubles.EPSILON * (termA.abs() + termB.abs());
            // On a very short panel the powers underflow, and take their errors with them.
            if (!(errors[n] >= Double.MIN_NORMAL)) {
                return Optional.empty();
            }
            scaleA *= a;
            scaleB *= b;
        }
        return Optional.of(InitialMoments.ofPowers(0, values, errors));
    }
}
