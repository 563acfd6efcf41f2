package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;

/**
 * The waves C(kx) of a cylinder function, where k = ω (1 + i·loss) + i·damping.
 *
 * @param outgoing whether C is the Hankel function, which is exp(ikx) times an envelope. The others have exp(−ikx) too.
 */
record CylinderWaves(DoubleFunction<Wave> waves, double order, boolean outgoing, double loss, double damping)
        implements WaveFamily {
    @Override
    public Wave at(double omega) {
        return waves.apply(omega);
    }

    @Override
    public Optional<Scaling> frequencyScaling() {
        return damping == 0 ? Optional.of(Scaling.DILATION) : Optional.empty();
    }

    /** The phase of H(z) tends to z − πν/2 − π/4 (DLMF 10.2.5). */
    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        // Across the cut, where both parts of k are negative, H takes on the incoming wave too .
        boolean alone = outgoing && (sign > 0 || damping >= 0);
        return loss == 0
                ? Optional.of(new Phases(1, alone ? List.of(x) : List.of(x, -x), Math.PI / 2 * Math.abs(order)))
                : Optional.empty();
    }
}
