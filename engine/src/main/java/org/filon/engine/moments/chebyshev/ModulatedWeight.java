package org.filon.engine.moments.chebyshev;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * An envelope times a weight whose Chebyshev moments are known, on a part.
 *
 * @param weight gives the first moments of the weight, as many as are asked for
 * @param scale about the largest |∫| of the term over a piece of the part
 * @param accuracy a relative error besides the envelope's, which is that of the phase
 * @param position null if the variable is the part's t, and otherwise the series of t in the term's own variable
 */
public record ModulatedWeight(
        Envelope envelope,
        IntFunction<MomentVector> weight,
        double scale,
        double accuracy,
        double @Nullable [] position) {

    /** Tₙ(t(s)) needs this many times the degree that the slope of t(s) suggests, because t(s) is singular nearby. */
    private static final double STRETCH_MARGIN = 1.4;

    /** The envelope may be small where a singular weight is large, so the scale is read from the first moments. */
    public static ModulatedWeight ofSingular(Envelope envelope, IntFunction<MomentVector> weight) {
        MomentVector first = weight.apply(envelope.length() + 3);
        double scale = Math.min(
                envelope.peak() * first.scale(), 4 * envelope.times(first, 4).largest());
        return new ModulatedWeight(envelope, weight, scale, 0, null);
    }

    /** Returns the first moments in the term's own variable. */
    public MomentVector moments(int count) {
        MomentVector moments = envelope.times(weight.apply(count + envelope.length() - 1), count);
        for (int n = 0; n < count; n++) {
            double size = Doubles.modulus(moments.re()[n], moments.im()[n]);
            moments.error()[n] += accuracy * (size > scale ? size : scale);
        }
        moments.setScale(scale);
        return moments;
    }

    /** Adds a sum of terms on a part, or its real part, to the moments of a panel that holds the part. */
    static void add(List<ModulatedWeight> terms, boolean real, Interval part, Assembly assembly) {
        int count = assembly.countFor(part);
        MomentVector sum = new MomentVector(count);
        for (ModulatedWeight term : terms) {
            sum.setScale(sum.scale() + term.scale);
            if (term.position != null) {
                term.addInOwnVariable(term.position, real, part, assembly);
            } else {
                sum.add(term.moments(count));
            }
        }
        assembly.add(part, real ? sum.realPart() : sum);
    }

    private void addInOwnVariable(double[] series, boolean real, Interval part, Assembly assembly) {
        double[] slopes = Chebyshev.at(Chebyshev.derivative(series), new double[] {-1, -0.5, 0, 0.5, 1});
        double stretch = Math.sqrt(Doubles.largest(slopes, 0, slopes.length));
        double degree = STRETCH_MARGIN * stretch * assembly.countFor(part) + series.length + 4;
        double[] points = Chebyshev.at(series, Assembly.gridFor((int) degree).nodes());
        Arrays.setAll(points, j -> assembly.local(part, part.halfWidth() * (1 + points[j])));
        MomentVector moments = moments(points.length);
        assembly.add(
                points,
                real ? moments.realPart() : moments,
                stretch * Math.sqrt(part.halfWidth() / assembly.panel().halfWidth()));
    }

    /** Returns about the error of the first moment. */
    double error() {
        return scale == 0 ? 0 : scale * (accuracy + envelope.error() / envelope.peak());
    }
}
