package org.filon.engine.moments.recurrence;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.LocalOde;
import org.filon.engine.kernel.ode.OdeCheck;
import org.filon.engine.kernel.ode.Powers;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The moments ∫ τⁿ h dx that start a panel's recurrence, from series alone, at a cost that does not grow with ω. Here τ is the
 * distance from the point that the ODE is expanded about, in half-widths of the panel.
 *
 * <p>Each side of that point is covered from the outside in: by the asymptotic series of the {@link MellinRecurrence} down to
 * some 36 radians, by Taylor series of h from there on, and by Frobenius's series beside a singular point. Where the exponents
 * there make that series break down, h is either smooth or vanishes, and the Taylor series go on to the point.
 */
final class SeriesMoments {
    /** A Taylor series reaches this many radians each way. Its terms then cancel by a factor of e⁴/4 in the integral. */
    private static final double TAYLOR_RADIANS = 4;

    /** A series whose terms exceed the envelope of h by more than this has gone too far, as the rate rose along it. */
    private static final double MOST_CANCELLATION = 200;

    /** Over more radians than this, Taylor series cost more than splitting the panel. */
    private static final double MOST_RADIANS = 400;

    /** Enough for those radians, or to fall from 1 to 10⁻³⁰ by thirds. */
    private static final int MOST_STEPS = 64;

    /** Frobenius's series is taken once it magnifies the error of the values by no more than this. */
    private static final double TOLERATED_GROWTH = 128;

    private final CheckedWave wave;
    private final LocalOde ode;
    private final MellinRecurrence mellin;
    private final boolean singular;
    private final MomentVector sum;

    /** The sum of the sizes of the parts so far. */
    private double mass;

    private SeriesMoments(CheckedWave wave, LocalOde ode, int count) {
        this.wave = wave;
        this.ode = ode;
        mellin = new MellinRecurrence(ode);
        singular = Powers.zerosAtOrigin(ode.coefficients()[ode.order()]) > 0;
        sum = new MomentVector(count);
    }

    /** Returns the first moments, or null if the series do not serve. The panel holds no singular point but the origin. */
    static @Nullable MomentVector of(CheckedWave wave, LocalOde ode, Interval panel, int count) {
        if (!(Powers.norm(ode.coefficients()[ode.order()]) > 0)) {
            return null;
        }
        SeriesMoments moments = new SeriesMoments(wave, ode, count);
        double origin = ode.origin();
        boolean covered = (panel.to() <= origin || moments.cover(panel.to(), Math.max(origin, panel.from())))
                && (panel.from() >= origin || moments.cover(panel.from(), Math.min(origin, panel.to())));
        return covered ? moments.sum : null;
    }

    private double distance(double x) {
        return Math.abs(x - ode.origin());
    }

    private boolean cover(double outer, double inner) {
        // The radius is an estimate from the leading terms alone, so a second try is made half as far out again.
        double radius = mellin.asymptoticRadius();
        for (int tries = 0; tries < 2 && radius < distance(outer); tries++, radius *= 1.5) {
            double x = radius > distance(inner) ? ode.origin() + Math.copySign(radius, outer - inner) : inner;
            MomentVector far = x == ode.origin() || x == outer ? null : mellin.moments(wave, x, outer, sum.count());
            if (far != null) {
                add(far);
                return march(x, inner);
            }
        }
        return march(outer, inner);
    }

    /** Covers what lies between two points by steps inwards. */
    private boolean march(double outer, double inner) {
        Interval fastest = null;
        double x = outer;
        for (int step = 0; x != inner && !(singular && finishes(x, inner)); step++) {
            double rate = ode.rate(x);
            double next = step < MOST_STEPS && rate * Math.abs(x - inner) <= MOST_RADIANS ? step(x, inner, rate) : x;
            if (next == x) {
                return false;
            }
            fastest = rate * Math.abs(x - next) > 1.9 * TAYLOR_RADIANS
                    ? new Interval(Math.min(x, next), Math.max(x, next))
                    : fastest;
            x = next;
        }
        if (fastest != null) {
            check(fastest);
        }
        return true;
    }

    /**
     * Only near the origin do the lower terms of the ODE show in the values. At z radians from it, they may count for as little
     * as 1/z² of what they do to the moments.
     */
    private void check(Interval near) {
        double rate = ode.rate(near.middle());
        double radians = rate * distance(near.middle());
        double excess = new OdeCheck(wave, ode).excessError(near, rate, Doubles.EPSILON);
        addError(excess * radians * radians * mass, near.middle());
    }

    /** Adds all that lies within x, if Frobenius's series gives it. */
    private boolean finishes(double x, double inner) {
        MomentVector near = mellin.moments(wave, x, inner, sum.count());
        if (near != null
                && near.error()[0]
                        <= TOLERATED_GROWTH
                                * wave.accuracy(x)
                                * (mass + near.get(0).abs())) {
            add(near);
            return true;
        }
        return false;
    }

    /** Adds the longest step from x that one Taylor series covers, and returns its end; x if there is none. */
    private double step(double x, double inner, double rate) {
        double length = Math.min(2 * TAYLOR_RADIANS / rate, Math.abs(x - inner));
        // The first try may reach a singular point, in case h is smooth there. The others stay half way to it.
        for (int tries = 0; tries < 4; tries++, length = Math.min(0.67 * length, 2 * distance(x) / 3)) {
            double end = length < Math.abs(x - inner) ? x + Math.copySign(length, inner - x) : inner;
            double middle = 0.5 * x + 0.5 * end;
            if (middle == x || middle == end) {
                break;
            }
            double radius = 0.5 * Math.abs(x - end);
            Complex[] values = wave.values(middle, ode.order());
            double envelope = LocalOde.envelope(values, ode.order(), Math.max(rate, 1 / radius));
            if (inner == ode.origin() && singular && envelope * distance(x) < 0.25 * Doubles.EPSILON * mass) {
                addError(4 * envelope * distance(x), x);
                return inner;
            }
            double[] series = ode.taylor(middle, radius, values);
            if (series != null && Powers.norm(series) <= MOST_CANCELLATION * envelope) {
                MomentVector part = integrate(
                        series,
                        middle,
                        radius,
                        (Math.min(x, end) - middle) / radius,
                        (Math.max(x, end) - middle) / radius);
                add(part);
                addError(
                        wave.accuracy(middle)
                                * (2 * radius * envelope + part.get(0).abs()),
                        x);
                return end;
            }
        }
        return x;
    }

    /** Returns the moments of a series in t = (x − middle)/radius, between two limits that are ∓1 but for rounding. */
    private MomentVector integrate(double[] series, double middle, double radius, double from, double to) {
        MomentVector part = new MomentVector(sum.count());
        double[] p = series;
        double factor = radius;
        for (int n = 0; n < part.count(); n++, factor *= radius / ode.unit()) {
            p = n == 0 ? p : Powers.timesLinear(p, (ode.origin() - middle) / radius, 1);
            double re = 0;
            double im = 0;
            double terms = 0;
            double upper = to;
            double lower = from;
            for (int j = 0; 2 * j < p.length; j++, upper *= to, lower *= from) {
                double inverse = 1.0 / (j + 1);
                re += (upper - lower) * inverse * p[2 * j];
                im += (upper - lower) * inverse * p[2 * j + 1];
                terms += inverse * Doubles.size(p[2 * j], p[2 * j + 1]);
            }
            part.set(n, new Complex(factor * re, factor * im), 4 * Doubles.EPSILON * factor * terms);
        }
        return part;
    }

    private void add(MomentVector part) {
        sum.add(part);
        mass += part.get(0).abs();
    }

    /** Adds an error of ∫ h that lies within x. */
    private void addError(double error, double x) {
        double term = error;
        for (int n = 0; n < sum.count(); n++, term *= distance(x) / ode.unit()) {
            sum.error()[n] += term;
        }
    }
}
