package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;

/** h(x) = exp(iω cos x), with cos x in double-double arithmetic so that a large ω costs no digits. */
record CosinePhaseWave(double omega, List<SpecialPoint> specialPoints) implements Wave {
    private static final double EPSILON = Math.ulp(1.0);
    private static final DD PI = DD.ofSum(Math.PI, 1.2246467991473532e-16);

    /** For |r| ≤ π/2, the first term left out of cos r is below 10⁻³⁴. */
    private static final int TERMS = 18;

    /** The most radians that a panel which is handed over may hold. */
    private static final double VARIATION = 24;

    private static final DD[] TAYLOR = taylor();

    private static DD[] taylor() {
        DD[] coefficients = new DD[TERMS];
        coefficients[0] = DD.ONE;
        for (int k = 1; k < TERMS; k++) {
            coefficients[k] = coefficients[k - 1].divide(-2.0 * k * (2 * k - 1));
        }
        return coefficients;
    }

    @Override
    public Complex[] values(double x) {
        double halfTurns = Math.rint(x / Math.PI);
        DD square = PI.multiply(-halfTurns).add(x).square();
        DD cosine = DD.ZERO;
        for (int k = TERMS - 1; k >= 0; k--) {
            cosine = cosine.multiply(square).add(TAYLOR[k]);
        }
        return new Complex[] {Phase.ofProduct(halfTurns % 2 == 0 ? omega : -omega, 0, cosine.hi(), cosine.lo())};
    }

    /** h′ + iω sin(x) h = 0, times u = exp(ix). */
    @Override
    public Optional<Ode> ode() {
        return Optional.of(Ode.periodic(Polynomial.real(-0.5 * omega, 0, 0.5 * omega), Polynomial.real(0, 1)));
    }

    /** Where the phase changes little, h is cheaper as a factor than through its equation. */
    @Override
    public List<Piece> handOver(Interval panel) {
        double width = 2 * panel.halfWidth();
        double slope = Math.min(1, Math.abs(Math.sin(panel.middle())) + 0.5 * width);
        double variation = Math.abs(omega) * slope * width;
        if (width > Math.PI || variation > VARIATION) {
            return List.of();
        }
        Complex start = values(panel.from())[0];
        double sine = Math.sin(panel.from());
        double cosine = Math.cos(panel.from());
        Piece piece = Piece.of(Sinusoid.exponential(0, 0), panel).withFactor(offset -> {
            // cos(a + 2t) − cos a = −2 sin t sin(a + t), which does not cancel.
            double half = Math.sin(0.5 * offset);
            double rise = -2 * half * (sine * Math.cos(0.5 * offset) + cosine * half);
            return start.times(Phase.ofProduct(omega, rise));
        });
        return List.of(piece.withAccuracy(accuracy(panel.from()) + EPSILON * (3 + 2 * variation)));
    }

    @Override
    public double accuracy(double x) {
        return EPSILON * (3 + 2 * EPSILON * Math.abs(omega) * (4 + Math.abs(x)));
    }
}
