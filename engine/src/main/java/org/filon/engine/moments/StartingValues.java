package org.filon.engine.moments;

import org.filon.api.Basis;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Turns a provider's initial moments into moments of a basis. */
final class StartingValues {
    private StartingValues() {}

    /** Returns the first count moments, or null if the given ones cannot serve. */
    static @Nullable MomentVector convert(InitialMoments given, Interval panel, Basis basis, int count) {
        if (given.count() < count) {
            throw new IllegalStateException(
                    "an InitialMomentProvider was asked for " + count + " moments, but gave " + given.count());
        }
        MomentVector moments = new MomentVector(count);
        for (int k = 0; k < count; k++) {
            moments.set(k, given.value(k), given.error(k));
        }
        if (given.centre().isPresent()) {
            if (basis == Basis.FOURIER) {
                return null;
            }
            moments = fromPowers(moments, given.centre().getAsDouble(), panel, PolynomialBasis.of(basis));
        }
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += Doubles.size(moments.re()[k], moments.im()[k]) + moments.error()[k];
        }
        return Double.isFinite(sum) ? moments : null;
    }

    /** Expands each φₙ(t) in powers of v = (x − centre)/w, through its recurrence with t = v + t(centre). */
    private static MomentVector fromPowers(MomentVector powers, double centre, Interval panel, PolynomialBasis basis) {
        int count = powers.count();
        if (count == 1) {
            return powers;
        }
        double shift = Doubles.local(panel, centre);
        MomentVector moments = new MomentVector(count);
        double[] previous = new double[count + 1];
        double[] current = new double[count + 1];
        current[0] = 1;
        for (int n = 0; n < count; n++) {
            double unit = 1;
            for (int k = 0; k <= n; k++, unit *= panel.halfWidth()) {
                double factor = current[k] / unit;
                double rounding = Doubles.EPSILON * Doubles.size(powers.re()[k], powers.im()[k]);
                moments.re()[n] += factor * powers.re()[k];
                moments.im()[n] += factor * powers.im()[k];
                moments.error()[n] += Math.abs(factor) * (powers.error()[k] + rounding);
            }
            double raising = basis.raising(n);
            double[] next = previous;
            for (int k = 0; k <= n + 1; k++) {
                next[k] = ((k > 0 ? current[k - 1] : 0) + shift * current[k] - (1 - raising) * previous[k]) / raising;
            }
            previous = current;
            current = next;
        }
        return moments;
    }
}
