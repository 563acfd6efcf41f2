package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.special.numerics.Roughness;

/**
 * Nine close samples of an amplitude, which tell noise or an oscillation from a smooth function.
 *
 * @param peak the largest |f|
 * @param roughness their eighth difference over that; 1 if all are zero or any is not finite
 */
record CloseSamples(double peak, double roughness) {
    /** Samples this far apart, relatively, leave 10⁻¹³ of a smooth power. */
    static final double SPACING = 0.0103;

    /** With this much roughness, the next point of a {@link Progression} may have no digit left. */
    static final double DROWNED = 1e-4;

    /** The order of the difference, and the Euclidean norm of its coefficients. */
    private static final int ORDER = 8;

    private static final double NORM = Math.sqrt(12_870);

    /** Samples from a distance from the origin on. */
    static CloseSamples of(Sampler sampler, int amplitude, Progression points, double distance, double spacing) {
        double offset = Math.copySign(distance, points.first());
        double[] re = new double[ORDER + 1];
        double[] im = new double[ORDER + 1];
        double peak = 0;
        for (int k = 0; k <= ORDER; k++) {
            Complex sample = sampler.at(points.origin() + offset * (1 + spacing * k), amplitude);
            re[k] = sample.re();
            im[k] = sample.im();
            peak = Math.max(peak, sample.abs());
        }
        double ratio =
                Math.hypot(Roughness.differences(re, ORDER)[0], Roughness.differences(im, ORDER)[0]) / NORM / peak;
        return new CloseSamples(peak, Double.isNaN(ratio) ? 1 : ratio);
    }
}
