package org.filon.engine.adaptive.panel;

import java.util.function.IntToDoubleFunction;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The error of Σ cₙ σₙ on one panel, in terms of the tail of the series and of the sizes of the moments. A caller may know
 * those sizes exactly, or only bounds for them over a band of frequencies.
 */
public final class PanelError {
    /** How many coefficients beyond the degree N are taken one by one. */
    public static final int LOOK_AHEAD = SeriesTail.GROUP;

    /** A kink that hides just under c_N costs about N times this as much as the geometric terms would. */
    private static final double KINK_AT_HIGH_FREQUENCY = 0.25;

    /** That kink leaves an error N c_N high on 1/N of the panel. Its area may be this many times c_N. */
    private static final double KINK_AT_LOW_FREQUENCY = 3;

    /** A jump of height H adds about H/N to the coefficients. They show it unless H is below this times N c_N. */
    private static final double HIDDEN_JUMP = 6;

    /** The sum of a rule's weights is about twice the moments' scale, and this share of the sum of their sizes. */
    private static final double WEIGHTS_PER_MOMENT = 0.25;

    private PanelError() {}

    /** Returns the error that the noise of the samples causes. */
    public static double ofNoise(SeriesTail tail, double scale, double sumOfMoments) {
        return tail.noise() * (2 * scale + WEIGHTS_PER_MOMENT * sumOfMoments);
    }

    /**
     * Returns the error of truncating a series that falls geometrically.
     *
     * @param aliasing for k from 1 to {@link #LOOK_AHEAD}, the distance of σ_{N+k} from what the rule makes of φ_{N+k}
     * @param slowMass about ∫ |h| over the places where h turns more slowly than φ_N, and so does not average errors away
     * @param scale the size of the moments beyond those
     */
    public static double ofTruncation(
            SeriesTail tail, int degree, IntToDoubleFunction aliasing, double slowMass, double scale) {
        double sum = KINK_AT_LOW_FREQUENCY * tail.level() * slowMass;
        double power = 1;
        for (int k = 1; k <= LOOK_AHEAD; k++) {
            power *= tail.ratio();
            sum += KINK_AT_HIGH_FREQUENCY * degree * tail.level() * power * aliasing.applyAsDouble(k);
        }
        return sum + beyondLookAhead(tail, degree) * scale;
    }

    /** Bounds the part of f − p that the coefficients taken one by one leave out, a hidden jump included. */
    public static double beyondLookAhead(SeriesTail tail, int degree) {
        double square = tail.ratio() * tail.ratio();
        return tail.deviation() * square * square + (tail.steady() ? 0 : HIDDEN_JUMP * degree * tail.level());
    }
}
