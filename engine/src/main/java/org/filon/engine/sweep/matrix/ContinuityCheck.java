package org.filon.engine.sweep.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The joints of a {@link GaussMesh} at which an amplitude should be continuous. A jump or a kink can hide between a joint and
 * the nearest node. Both series then look smooth, but they do not meet. Immutable.
 */
final class ContinuityCheck {

    /** Extrapolation to a joint magnifies the noise of the samples by about 2√n for n Gauss points, and n is at most 66. */
    private static final double NOISE_GAIN = 16;

    /** For each joint, the place of the panel on its left. */
    private final int[] places;

    /** Finds the joints that are no break points, and at which the typical amplitude is continuous. */
    ContinuityCheck(GaussMesh mesh, Source typical, double[] breaks) {
        List<Complex> values = Arrays.stream(mesh.nodes()).mapToObj(typical::at).toList();
        List<PanelSeries> series = mesh.interpolate(
                values.stream().mapToDouble(Complex::re).toArray(),
                values.stream().mapToDouble(Complex::im).toArray());
        places = IntStream.range(0, series.size() - 1)
                .filter(k -> {
                    double x = series.get(k).panel().to();
                    return x == series.get(k + 1).panel().from()
                            && Arrays.stream(breaks).noneMatch(point -> point == x)
                            && miss(series.get(k), series.get(k + 1)) == 0;
                })
                .toArray();
    }

    /** Returns the series, with a rough tail for both of any two that do not meet. */
    List<PanelSeries> confirm(List<PanelSeries> amplitude) {
        List<PanelSeries> confirmed = new ArrayList<>(amplitude);
        for (int k : places) {
            double miss = miss(amplitude.get(k), amplitude.get(k + 1));
            if (miss > 0) {
                confirmed.set(k, offBy(confirmed.get(k), miss));
                confirmed.set(k + 1, offBy(confirmed.get(k + 1), miss));
            }
        }
        return confirmed;
    }

    /** Returns the difference of two series at their joint if that is more than their tails allow, and zero otherwise. */
    private static double miss(PanelSeries left, PanelSeries right) {
        double miss = at(left, 1).minus(at(right, -1)).abs();
        return miss > allowed(left.tail()) + allowed(right.tail()) ? miss : 0;
    }

    private static double allowed(SeriesTail tail) {
        return Interpolant.BEYOND_NODES * (tail.deviation() + NOISE_GAIN * tail.noise());
    }

    private static Complex at(PanelSeries series, double t) {
        double[] im = series.im();
        PolynomialBasis basis = PolynomialBasis.LEGENDRE;
        return new Complex(basis.evaluate(series.re(), t), im == null ? 0 : basis.evaluate(im, t));
    }

    private static PanelSeries offBy(PanelSeries series, double miss) {
        SeriesTail tail = series.tail();
        SeriesTail rough = new SeriesTail(
                SeriesTail.Kind.ROUGH, Math.max(miss, tail.deviation()), 1, false, tail.top(), tail.noise());
        return new PanelSeries(series.panel(), series.re(), series.im(), series.sizes(), series.peak(), rough, true);
    }
}
