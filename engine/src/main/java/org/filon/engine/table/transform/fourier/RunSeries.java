package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import org.filon.engine.table.segment.GaussMasses;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Fma;

/**
 * The Taylor series in ω of the integral over a run of short segments. About the run's centre c, and with z = ω/B,
 *
 * <pre>∫ p exp(iωx) dx = exp(iωc) Σ mₖ (iz)ᵏ,   mₖ = ∫ p (B(x − c))ᵏ/k! dx.</pre>
 *
 * Nothing cancels however small ω is. One thread may use an instance.
 */
final class RunSeries {
    /** The most that |ω(x − c)| may be. The first term left out is then 3³⁰/30! = 8·10⁻¹⁹. */
    static final double REACH = 3;

    private static final int TERMS = 3 * LaneSum.STRIDE;
    private static final double[] INVERSE_FACTORIALS = new double[TERMS];

    static {
        Arrays.setAll(INVERSE_FACTORIALS, k -> k == 0 ? 1 : INVERSE_FACTORIALS[k - 1] / k);
    }

    /** The series of the value. */
    final double[] value = new double[TERMS];

    /** The series of the defect. */
    final double[] defect = new double[TERMS];

    private final GaussMasses masses = new GaussMasses();

    void clear() {
        Arrays.fill(value, 0);
        Arrays.fill(defect, 0);
    }

    /** Adds a segment by its masses, which are taken in pairs. */
    void add(Segment segment, boolean cubic, double centre, double base) {
        double scale = 0.5 * base * segment.width();
        double shift = base * (segment.from - centre) + scale;
        int count = masses.of(segment, cubic, 2 * scale, 0.5 * segment.width());
        for (int j = 0; j < count; j += 2) {
            double first = shift + scale * masses.t[j];
            double second = shift + scale * masses.t[j + 1];
            double firstValue = masses.value[j];
            double secondValue = masses.value[j + 1];
            double firstDefect = masses.defect[j];
            double secondDefect = masses.defect[j + 1];
            double firstPower = 1;
            double secondPower = 1;
            for (int k = 0; k < TERMS; k++) {
                value[k] += Fma.plain(firstValue, firstPower, secondValue * secondPower);
                defect[k] += Fma.plain(firstDefect, firstPower, secondDefect * secondPower);
                firstPower *= first;
                secondPower *= second;
            }
        }
    }

    /** Divides by the factorials, after the last segment. */
    void finish() {
        for (int k = 0; k < TERMS; k++) {
            value[k] *= INVERSE_FACTORIALS[k];
            defect[k] *= INVERSE_FACTORIALS[k];
        }
    }
}
