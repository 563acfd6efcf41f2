package org.filon.engine.interpolant.transform.dilation;

import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.GaussMasses;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * Integrates over the far stretches of a {@link CellTree} against a {@link TravellingWave} of rate zero, such as the mean of a
 * square. Each of its terms is a power of ω times a power of x, so the integrals in x serve all the lanes of an octave.
 */
final class SteadySum {
    /** A segment is cut where its ends are in this ratio, so that the powers of x vary mildly on it. */
    private static final double LARGEST_RATIO = 1.25;

    private SteadySum() {}

    static void add(
            FarWaves far,
            TravellingWave wave,
            OctaveLanes lanes,
            List<CellTree.Stretch> stretches,
            Accumulator accumulator) {
        // Row k holds what is far in the first k + 1 octaves of the lanes and no others: the moments, and then a bound.
        double[][] values = new double[lanes.bases().length][TravellingWave.TERMS + 1];
        double[][] defects = new double[values.length][TravellingWave.TERMS];
        double unit = far.start() / lanes.bases()[0];
        for (CellTree.Stretch stretch : stretches) {
            int row = lanes.octavesIn(stretch) - 1;
            if (row >= 0) {
                integrate(accumulator.polynomial(), stretch, wave, unit, values[row], defects[row]);
            }
        }
        Complex[] q = wave.polynomial(0);
        for (int row = values.length - 1; row >= 0; row--) {
            for (int m = 0; row + 1 < values.length && m <= TravellingWave.TERMS; m++) {
                values[row][m] += values[row + 1][m];
                if (m < TravellingWave.TERMS) {
                    defects[row][m] += defects[row + 1][m];
                }
            }
            for (int k = lanes.ends()[row]; k < lanes.ends()[row + 1]; k++) {
                double inverse = lanes.bases()[0] / lanes.omega()[k];
                double size = Math.pow(inverse, -wave.power());
                Complex value = sum(q, values[row], inverse).times(size);
                Complex defect = sum(q, defects[row], inverse).times(size);
                double ofIm = far.real() ? 0 : 1;
                double bound = size * wave.height() * values[row][TravellingWave.TERMS];
                accumulator.add(
                        lanes.places()[k], value.re(), ofIm * value.im(), defect.re(), ofIm * defect.im(), bound);
            }
        }
    }

    private static Complex sum(Complex[] q, double[] moments, double inverse) {
        double re = 0;
        double im = 0;
        for (int m = TravellingWave.TERMS - 1; m >= 0; m--) {
            re = re * inverse + q[m].re() * moments[m];
            im = im * inverse + q[m].im() * moments[m];
        }
        return new Complex(re, im);
    }

    /** Adds ∫ p (unit/x)^(m − s) dx for each m. */
    private static void integrate(
            PiecewisePolynomial polynomial,
            CellTree.Stretch stretch,
            TravellingWave wave,
            double unit,
            double[] values,
            double[] defects) {
        Knots knots = polynomial.knots();
        Segment segment = new Segment();
        GaussMasses masses = new GaussMasses();
        double x = stretch.from();
        int i = knots.intervalAbove(x);
        double rounding = wave.accuracy(0, 0) + Doubles.EPSILON * Math.sqrt(knots.intervalBelow(stretch.to()) - i + 1);
        while (x < stretch.to()) {
            Interruption.check();
            double to = Math.min(Math.min(stretch.to(), knots.at(i + 1)), LARGEST_RATIO * x);
            polynomial.read(i, x, to, segment);
            // The derivatives of x⁻ⁿ that the rule's error holds grow as those of a sinusoid of rate about (n + 12)/x.
            double kappa = (TravellingWave.TERMS + Math.abs(wave.power())) * 0.5 * segment.width() / x;
            int points = masses.of(segment, polynomial.isCubicSpline(), kappa, 0.5 * segment.width());
            double largest = 0;
            for (int j = 0; j < points; j++) {
                double u = unit / Doubles.global(x, to, masses.t[j]);
                double power = Math.pow(u, -wave.power());
                largest = Math.max(largest, power);
                for (int m = 0; m < TravellingWave.TERMS; m++, power *= u) {
                    values[m] += power * masses.value[j];
                    defects[m] += power * masses.defect[j];
                }
            }

            values[TravellingWave.TERMS] +=
                    largest * segment.width() * (segment.remainder + rounding * Segment.size(segment.value));
            x = to;
            i += to == knots.at(i + 1) ? 1 : 0;
        }
    }
}
