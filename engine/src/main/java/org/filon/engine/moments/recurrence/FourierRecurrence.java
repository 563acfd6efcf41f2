package org.filon.engine.moments.recurrence;

import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.ode.OdeExpansion;
import org.filon.special.Phase;

/**
 * Theorem 1 of the paper in the Fourier basis. Over a period there are no end terms, so with a_k = Σⱼ a_kj exp(ijx) and
 * ψ = exp(irx), row r is
 *
 * <pre>Σⱼ Σ_k a_kj (−i(r + j))ᵏ σ_{r+j} = 0.</pre>
 */
public final class FourierRecurrence implements Recurrence {
    private final Complex[][] coefficients;

    public FourierRecurrence(Ode ode) {
        coefficients = new Complex[OdeExpansion.highestPower(ode) + 1][ode.order() + 1];
        for (int j = 0; j < coefficients.length; j++) {
            for (int k = 0; k <= ode.order(); k++) {
                coefficients[j][k] = ode.coefficient(k).coefficient(j).times(Phase.ofProduct(-j, ode.centre()));
            }
        }
    }

    @Override
    public int startingValues() {
        return coefficients.length - 1;
    }

    @Override
    public int width() {
        return coefficients.length;
    }

    @Override
    public void row(int r, double[] into) {
        for (int j = 0; j < coefficients.length; j++) {
            double re = 0;
            double im = 0;
            for (int k = coefficients[j].length - 1; k >= 0; k--) {
                double turned = im * (r + j) + coefficients[j][k].re();
                im = coefficients[j][k].im() - re * (r + j);
                re = turned;
            }
            into[2 * j] = re;
            into[2 * j + 1] = im;
        }
        into[2 * width()] = 0;
        into[2 * width() + 1] = 0;
    }
}
