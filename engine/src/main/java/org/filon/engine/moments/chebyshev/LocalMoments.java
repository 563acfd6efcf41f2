package org.filon.engine.moments.chebyshev;

import java.util.List;
import java.util.function.Consumer;
import org.filon.api.Interval;

/**
 * What one rule makes of a wave on a part of a panel.
 *
 * @param sum adds it to the panel's moments, with its errors and any finite remainder
 * @param remainder the error that splitting the part could remove: zero if none, infinite if nothing is known, and NaN if h is
 *     not finite
 * @param cut the t at which splitting would help most, or NaN if there is no such place
 * @param relativeError about that of the first moment
 */
public record LocalMoments(Interval part, Consumer<Assembly> sum, double remainder, double cut, double relativeError) {
    /** Returns moments that splitting would not better. */
    public static LocalMoments complete(Interval part, Consumer<Assembly> sum) {
        return new LocalMoments(part, sum, 0, Double.NaN, 0);
    }

    /** Takes moments in the part's own Tₙ, whose errors hold the remainder. */
    public static LocalMoments of(Interval part, MomentVector moments, double remainder) {
        return new LocalMoments(
                part,
                assembly -> assembly.add(part, moments),
                remainder,
                Double.NaN,
                moments.error()[0] / moments.scale());
    }

    /** Takes a sum of terms, or its real part, and a bound on ∫ |h − that|. */
    public static LocalMoments of(
            Interval part, List<ModulatedWeight> terms, boolean real, double remainder, double cut) {
        double scale = 0;
        double error = remainder;
        for (ModulatedWeight term : terms) {
            scale += term.scale();
            error += term.error();
        }
        Consumer<Assembly> sum = assembly -> {
            if (!terms.isEmpty()) {
                ModulatedWeight.add(terms, real, part, assembly);
            }
            assembly.addError(Double.isFinite(remainder) ? remainder : 0);
        };
        return new LocalMoments(part, sum, remainder, cut, error == 0 ? 0 : error / scale);
    }

    /** Leaves everything out. */
    public static LocalMoments omitted(Interval part, double remainder) {
        return of(part, List.of(), false, remainder, Double.NaN);
    }
}
