package org.filon.engine.spline;

import org.filon.api.Interval;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;

/**
 * The first Legendre coefficients of a spline and of its defect over many intervals together. Against a kernel that so
 * many coefficients resolve, they give the same integral as the spline, since what is left out is orthogonal to it.
 * They serve every frequency. Immutable once made.
 */
final class Projection {
    /** Enough for a kernel that turns through about 40 radians. */
    static final int TERMS = 48;

    final double[] value = new double[TERMS];
    final double[] defect = new double[TERMS];

    /** The integral of the segments' doubt. */
    final double doubt;

    private final Interval panel;

    /** Projects the intervals from first up to end. */
    Projection(Spline spline, Knots knots, int first, int end) {
        panel = new Interval(knots.at(first), knots.at(end));
        GaussGrid gauss = GaussGrid.of((TERMS + Segment.TERMS) / 2);
        double[] t = gauss.nodes();
        double[] values = new double[t.length];
        double[] defects = new double[t.length];
        Segment segment = new Segment();
        double sum = 0;
        for (int i = first; i < end; i++) {
            spline.read(i, knots.at(i), knots.at(i + 1), segment);
            for (int j = 0; j < t.length; j++) {
                values[j] = Segment.evaluate(segment.cubic, t[j]);
                defects[j] = Segment.evaluate(segment.defect, t[j]);
            }
            add(new Interval(segment.from, segment.to), gauss, values, defects);
            sum += segment.doubt * knots.width(i);
        }
        doubt = sum;
    }

    /** Joins two neighbours. */
    Projection(Projection left, Projection right) {
        panel = new Interval(left.panel.from(), right.panel.to());
        doubt = left.doubt + right.doubt;
        GaussGrid gauss = GaussGrid.of(TERMS - 1);
        double[] t = gauss.nodes();
        double[] values = new double[t.length];
        double[] defects = new double[t.length];
        for (Projection half : new Projection[] {left, right}) {
            for (int j = 0; j < t.length; j++) {
                values[j] = PolynomialBasis.LEGENDRE.evaluate(half.value, t[j]);
                defects[j] = PolynomialBasis.LEGENDRE.evaluate(half.defect, t[j]);
            }
            add(half.panel, gauss, values, defects);
        }
    }

    /** Adds (n + ½) ∫ p Pₙ dt over a part of the panel, from the values of p at that part's Gauss points. */
    private void add(Interval part, GaussGrid gauss, double[] values, double[] defects) {
        double scale = part.halfWidth() / panel.halfWidth();
        double left = Doubles.local(panel, part.from());
        double[] t = new double[values.length];
        double[] previous = new double[t.length];
        double[] current = new double[t.length];
        for (int j = 0; j < t.length; j++) {
            t[j] = left + scale * (1 + gauss.nodes()[j]);
            current[j] = scale * gauss.gaussWeight(j);
        }
        for (int n = 0; n < TERMS; n++) {
            double lowering = n / (n + 1.0);
            double ofValue = 0;
            double ofDefect = 0;
            for (int j = 0; j < t.length; j++) {
                ofValue += values[j] * current[j];
                ofDefect += defects[j] * current[j];
                double product = t[j] * current[j];
                double next = Fma.plain(lowering, product - previous[j], product);
                previous[j] = current[j];
                current[j] = next;
            }
            value[n] += (n + 0.5) * ofValue;
            defect[n] += (n + 0.5) * ofDefect;
        }
    }
}
