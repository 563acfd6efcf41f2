package org.filon.engine.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.amplitude.Tail;
import org.jspecify.annotations.Nullable;

/**
 * An end that panels cannot reach: infinity, or a point where the amplitude or the kernel is not finite. It is
 * approached by rings, each four times as far out or as close in as the last. {@link Remainder} says what is left.
 */
final class OpenEnd {
    private static final double RATIO = 4;

    /** A power of the distance has ρ = 3 on a ring, and so is resolved to rounding at this degree. */
    private static final int RING_DEGREE = 32;

    /** Powers of x in an ODE must not overflow or underflow at the last ring. */
    private static final double FARTHEST = 1e60;

    private static final double NEAREST = 1e-100;

    /** Closer to a point than this many ulps, a ring's nodes would coincide. */
    private static final double NEAREST_ULPS = 1024;

    /** How many rings may be taken off before a 0/0 is no longer thought to be removable. */
    private static final int MOST_FILLS = 16;

    /** A ring that needs this many panels has an amplitude that oscillates. */
    private static final int CROWDED = 16;

    private final double origin;
    private final double length;
    private final boolean infinite;
    private final boolean removable;
    private final List<List<Interpolant>> rings = new ArrayList<>();
    private final List<FarSample> farSamples = new ArrayList<>();
    private double edge;
    private Complex atEdge;
    private double nextDistance;
    private @Nullable Interpolant inner;
    private boolean closed;
    private @Nullable Halt fault;

    /** The largest of a few values of |f| far beyond the last ring. */
    record FarSample(double x, double peak) {}

    private OpenEnd(double origin, double edge, Complex atEdge, boolean infinite, boolean removable) {
        this.origin = origin;
        this.edge = edge;
        this.atEdge = atEdge;
        this.infinite = infinite;
        this.removable = removable;
        length = Math.abs(edge - origin);
        // Powers of two keep the rings exactly similar, which extrapolation relies on.
        double power = Math.scalb(1.0, Math.getExponent(length));
        nextDistance = Math.copySign(infinite ? RATIO * power : power / 2, edge - origin);
    }

    /** The end at infinity that lies beyond an edge, as seen from an origin. */
    static OpenEnd atInfinity(double origin, double edge, Complex atEdge) {
        return new OpenEnd(origin, edge, atEdge, true, false);
    }

    /** The end at a point, approached from an edge; removable if f is 0/0 there and h is integrable. */
    static OpenEnd atPoint(double point, double edge, Complex atEdge, boolean removable, Interpolator interpolator) {
        OpenEnd end = new OpenEnd(point, edge, atEdge, false, removable);
        end.inner = end.fill(interpolator, edge, atEdge);
        return end;
    }

    /**
     * Adds a ring, or closes the end if there can be no more.
     *
     * @param costlyKernel whether the kernel's cost and rounding grow with the ring, so that it is better to stop early
     */
    void extend(Interpolator interpolator, Cuts cuts, boolean costlyKernel) {
        double distance = Math.abs(nextDistance);
        closed = infinite
                ? distance > Math.max(FARTHEST, 1e6 * length) || distance > 1e300
                : distance < Math.max(Math.max(NEAREST * Math.min(1, length), 1e-290), NEAREST_ULPS * Math.ulp(origin));
        if (closed) {
            return;
        }
        if (infinite && (isCrowded() || (costlyKernel && rings.size() >= 3)) && farSamples.isEmpty()) {
            sampleFarOut(interpolator.sampler());
            return;
        }
        double next = cuts.clearOfPoles(origin + nextDistance, nextDistance);
        try {
            Complex atNext = interpolator.sampler().at(next);
            for (int tries = 0; !atNext.isFinite(); tries++) {
                if (tries > 0) {
                    throw new Halt(Sampler.isInfinite(atNext) ? Halt.Reason.OVERFLOW : Halt.Reason.NOT_A_NUMBER, next);
                }
                // It may be one bad point, which the next ring's panels will then come upon.
                next += 0.1 * nextDistance;
                atNext = interpolator.sampler().at(next);
            }
            boolean first = rings.isEmpty() && !infinite;
            Interpolant ring = next > edge
                    ? interpolator.start(new Interval(edge, next), atEdge, atNext, RING_DEGREE, first, false)
                    : interpolator.start(new Interval(next, edge), atNext, atEdge, RING_DEGREE, false, first);
            inner = fill(interpolator, next, atNext);
            rings.add(new ArrayList<>(List.of(ring)));
            edge = next;
            atEdge = atNext;
            nextDistance *= infinite ? RATIO : 1 / RATIO;
        } catch (Halt halt) {
            // Formulas overflow far out and close in, where they have long stopped mattering.
            boolean remote = infinite || distance < 1e-6 * length;
            if (!remote || halt.reason() == Halt.Reason.BUDGET || halt.reason() == Halt.Reason.SINGULAR_POINT) {
                throw halt;
            }
            closed = true;
            fault = halt;
        }
    }

    /** Tries to cover all that is left with one polynomial, which succeeds if the singularity is removable. */
    private @Nullable Interpolant fill(Interpolator interpolator, double from, Complex atFrom) {
        if (!removable || rings.size() >= MOST_FILLS) {
            return null;
        }
        Complex missing = new Complex(Double.NaN, Double.NaN);
        Interpolant filled = from > origin
                ? interpolator.start(new Interval(origin, from), missing, atFrom, RING_DEGREE, true, true)
                : interpolator.start(new Interval(from, origin), atFrom, missing, RING_DEGREE, true, true);
        return filled.tail().kind() == Tail.Kind.ROUGH ? null : filled;
    }

    private void sampleFarOut(Sampler sampler) {
        List<FarSample> taken = new ArrayList<>();
        for (double factor : new double[] {0x1p12, 0x1p24}) {
            double x = origin + factor * nextDistance;
            double peak = 0;
            for (int k = 0; k < 12; k++) {
                peak = Math.max(peak, sampler.at(x * (1 + 0.1 * Math.sqrt(k))).abs());
            }
            taken.add(new FarSample(x, peak));
        }
        farSamples.addAll(taken);
    }

    private boolean isCrowded() {
        return !rings.isEmpty() && rings.get(rings.size() - 1).size() >= CROWDED;
    }

    /** Whether the rings have gone far enough for their trend to be believed, past every special point. */
    boolean hasLookedFarEnough(List<SpecialPoint> specialPoints) {
        double reached = Math.abs(edge - origin);
        for (SpecialPoint point : specialPoints) {
            double distance = (point.x() - origin) * Math.signum(nextDistance);
            if (infinite
                    ? distance > reached / 16
                    : !closed && distance > 0 && distance < 16 * reached && point.isSingular()) {
                return false;
            }
        }
        return closed
                || (infinite
                        ? reached >= (farSamples.isEmpty() ? 1000 : 60) * length
                        : reached <= Math.min(0x1p-24 * length, 1e-3));
    }

    /** The point or the infinity that is being approached. */
    double limit() {
        return infinite ? Math.copySign(Double.POSITIVE_INFINITY, nextDistance) : origin;
    }

    List<List<Interpolant>> rings() {
        return rings;
    }

    /** The polynomial that covers the rest, if the singularity has proved removable. */
    @Nullable
    Interpolant inner() {
        return inner;
    }

    List<FarSample> farSamples() {
        return farSamples;
    }

    boolean isInfinite() {
        return infinite;
    }

    boolean isClosed() {
        return closed;
    }

    /** What closed the end early, if anything did. */
    @Nullable
    Halt fault() {
        return fault;
    }
}
