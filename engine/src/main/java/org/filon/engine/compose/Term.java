package org.filon.engine.compose;

import java.util.function.IntFunction;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;
import org.jspecify.annotations.Nullable;

/**
 * An envelope times a weight whose Chebyshev moments are known, on a part.
 *
 * @param weight gives the first moments of the weight, as many as are asked for
 * @param scale about the largest |∫| of the term over a piece of the part
 * @param accuracy a relative error besides the envelope's, which is that of the phase
 * @param position null if the variable is the part's t, and otherwise the series of t in the term's own variable
 */
record Term(
        Envelope envelope,
        IntFunction<MomentVector> weight,
        double scale,
        double accuracy,
        double @Nullable [] position) {
    /** Errors of the envelope's samples add up to no more than this times their bound times the weight's moments. */
    private static final double SPREAD = 1.5;

    /** Returns the first moments in the term's own variable, by 2 Tₖ Tₙ = Tₙ₊ₖ + T|ₙ₋ₖ|. */
    MomentVector moments(int count) {
        int length = envelope.length();
        MomentVector mu = weight.apply(count + length - 1);
        double[] muRe = mu.re();
        double[] muIm = mu.im();
        double[] re = envelope.re();
        double[] im = envelope.im();
        double largest = mu.scale();
        for (int k = 0; k < length - 1; k++) {
            largest = Math.max(largest, Mode.modulus(muRe[k], muIm[k]));
        }
        MomentVector moments = new MomentVector(count);
        for (int n = 0; n < count; n++) {
            double sumRe = 0;
            double sumIm = 0;
            double ofWeight = 0;
            for (int k = length - 1; k >= 0; k--) {
                double pairRe = muRe[n + k] + muRe[Math.abs(n - k)];
                double pairIm = muIm[n + k] + muIm[Math.abs(n - k)];
                sumRe += Fma.plain(re[k], pairRe, -im[k] * pairIm);
                sumIm += Fma.plain(re[k], pairIm, im[k] * pairRe);
                ofWeight += Doubles.size(re[k], im[k]) * mu.error()[n + k];
            }
            largest = Math.max(largest, Mode.modulus(muRe[n + length - 1], muIm[n + length - 1]));
            double size = 0.5 * Mode.modulus(sumRe, sumIm);
            // An envelope that oscillates may resonate with the weight, and then the moment itself shows the most.
            double response = size > largest * envelope.peak() ? size / envelope.peak() : largest;
            moments.re()[n] = 0.5 * sumRe;
            moments.im()[n] = 0.5 * sumIm;
            moments.error()[n] = ofWeight + SPREAD * envelope.error() * response + accuracy * Math.max(scale, size);
        }
        moments.setScale(scale);
        return moments;
    }

    /** Returns about the error of the first moment. */
    double error() {
        return scale == 0 ? 0 : scale * (accuracy + envelope.error() / envelope.peak());
    }
}
