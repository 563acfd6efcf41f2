package org.filon.engine.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.engine.moments.MomentSource;

/**
 * Checks that the integrand goes on beyond the rings as it does on them, from the {@link Asymptote} of f and the size of the
 * kernel's moments at a few far points. Each check returns an error: the size of the integrand where it stops doing so.
 */
final class FarField {
    /** The checks end where the integrand has fallen to this share of the largest ring. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The kernel is examined this many points on, and then twice as many each time. */
    private static final int FIRST_STEP = 3;

    /** A smooth cut-off forgives smooth changes of f. A departure above this may be the wing of a narrow line. */
    private static final double LINE_WING = 0.05;

    /** The moments' scale over ∫ |h| is about 1/radians. Above this, a smooth cut-off no longer removes the waves. */
    private static final double TOO_SLOW = 0.02;

    /** Below this, a smooth cut-off hides so much of the waves that a prediction cannot show whether they die away. */
    private static final double CANCELS = 0.25;

    /** The kernel's power of the distance changes by at least ½ where it starts or stops oscillating. */
    private static final double NEW_POWER = 0.45;

    /** Except for a sinusoid, the scale of the moments varies by up to 2 with their phase, so only a fall by this factor shows a decay. */
    private static final double DECAY = 0.25;

    /** A decay must go on over the second half of the way too, which that of 1 + 1/x does not. */
    private static final double FURTHER_DECAY = 0.8;

    /** What is left after a departure may be this many times what was foretold. */
    private static final double SAFETY = 4;

    /** Beyond this many points, 10¹⁵ times further, a formula that is not finite has merely overflowed. */
    private static final int REMOTE = 25;

    /** An Abel value is taken if f stays a power for this many points beyond the rings. */
    private static final int ABEL_POINTS = 8;

    private final OpenEnd end;
    private final List<Ring> rings;
    private final MomentSource kernel;
    private final Progression points;
    private final Asymptote f;
    private final int amplitude;
    private final double negligible;
    private final double[] scales;

    /** The point at the edge of the last ring. */
    private final int edge;

    private EndIntegral.Need need = EndIntegral.Need.RINGS;

    FarField(OpenEnd end, List<Ring> rings, MomentSource kernel, int amplitude, double largest) {
        this.end = end;
        this.rings = rings;
        this.kernel = kernel;
        this.amplitude = amplitude;
        points = end.points();
        f = end.asymptote(amplitude);
        negligible = NEGLIGIBLE * largest;
        edge = Math.max(0, last().geometry().passed());
        scales = new double[f.count()];
        Arrays.fill(scales, -1);
    }

    /** Says which samples a check lacked, if one returned infinity for that reason. */
    EndIntegral.Need need() {
        return need;
    }

    /** Checks a remainder that was left to the smooth cut-off: the waves must go on, and die away unless Abel sums them. */
    double ofWaves(boolean abel) {
        if (last().oscillates()) {
            return ofOscillatingAmplitude(abel);
        }
        if (end.isClosed() && end.fault() == null) {
            return abel || ringsDecay() ? 0 : Double.POSITIVE_INFINITY;
        }
        if (abel ? lacksPoints(edge + ABEL_POINTS) : lacksPoints()) {
            return Double.POSITIVE_INFINITY;
        }
        int reach = abel ? Math.min(f.count(), edge + ABEL_POINTS + 1) : f.count();
        double line = f.endsUndefined() && reach == f.count() && reach < REMOTE ? modulusAround(reach - 1) : 0;
        for (int j = edge + 1; j < reach; j++) {
            line = f.departure(j) > LINE_WING ? Math.max(line, modulusAround(j)) : line;
        }
        double error = line == 0 ? 0 : line / last().peak() * last().size();
        int far = horizon(reach);
        int before = edge;
        for (int step = FIRST_STEP; before < far; step *= 2) {
            int j = Math.min(far, edge + step);
            if (!oscillates(j)) {
                return error + SAFETY * Math.max(size(before), size(j));
            } else if (size(j) <= negligible) {
                return error;
            }
            before = j;
        }
        return abel || decays(far) ? error : Double.POSITIVE_INFINITY;
    }

    /** Whether the integrand dies away, as judged at a far point. */
    private boolean decays(int far) {
        return far < edge + 2
                ? ringsDecay()
                : size(far) <= (kernel.sinusoid() != null ? FURTHER_DECAY : DECAY) * size(edge)
                        && size(far) <= FURTHER_DECAY * size((edge + far) / 2);
    }

    private boolean cancels(int j) {
        return scale(j) <= CANCELS * kernel.mass(points.beyond(j));
    }

    private boolean oscillates(int j) {
        return scale(j) <= TOO_SLOW * kernel.mass(points.beyond(j));
    }

    /** A ring's size also grows with its length if f rises steeply across it, so the values must have fallen too. */
    private boolean ringsDecay() {
        int middle = (rings.size() - 1) / 2;
        double early = 0;
        double late = 0;
        for (int k = 0; k < rings.size(); k++) {
            double value = rings.get(k).value().abs();
            early = k <= middle ? Math.max(early, value) : early;
            late = k > middle && k >= rings.size() - 2 ? Math.max(late, value) : late;
        }
        return last().size() <= DECAY * rings.get(middle).size() && late <= 2 * DECAY * early;
    }

    private double ofOscillatingAmplitude(boolean abel) {
        OpenEnd.Envelope envelope = end.envelope(amplitude);
        if (envelope == null || (envelope.nearer() < edge + 2 && points.reaches(edge + 2 * OpenEnd.ENVELOPE_STEP))) {
            need = EndIntegral.Need.ENVELOPE;
            return Double.POSITIVE_INFINITY;
        }
        // The waves are those of the product, so each piece of it is judged by its height alone.
        double here = last().peak() * height(edge - 1);
        double nearer = envelope.atNearer() == 0 ? 0 : envelope.atNearer() * height(envelope.nearer());
        double farther = envelope.atFarther() == 0 ? 0 : envelope.atFarther() * height(envelope.farther());
        boolean decays = nearer <= 2 * DECAY * here && farther <= 2 * DECAY * nearer;
        return decays || (abel && Double.isFinite(nearer + farther)) ? 0 : Double.POSITIVE_INFINITY;
    }

    /** About |h| beyond a point, times the length if that shrinks. */
    private double height(int j) {
        return kernel.mass(points.beyond(j)) / (points.outwards() ? points.distance(j) : 1);
    }

    /**
     * Checks a remainder that was predicted from a ring on: f must stay a sum of powers.
     *
     * @param withKernel whether h must too, because the product was predicted
     */
    double ofPowers(Remainder remainder, boolean withKernel, boolean abel) {
        if (lacksPoints()) {
            return Double.POSITIVE_INFINITY;
        }
        int from = Math.max(0, rings.get(remainder.rings() - 1).geometry().passed());
        int far = horizon(f.count());
        // The prediction does not see the waves, which must die away too.
        if (withKernel && !abel && far >= 0 && size(far) > negligible && cancels(far) && !decays(far)) {
            return Double.POSITIVE_INFINITY;
        }
        double error = f.endsUndefined() && f.count() < REMOTE ? (far < 0 ? last().size() : size(far)) : 0;
        for (int j = from + 1; j <= far && error < last().size(); j++) {
            error += f.departure(j) == 0 ? 0 : f.departure(j) * modulusAround(j) * Math.max(scale(j - 1), scale(j));
        }
        return SAFETY * (1 + remainder.gain()) * (error + (withKernel && from < far ? changeOfKernel(from, far) : 0));
    }

    /** Returns the size of the integrand just before the scale of the moments stops following one power. */
    private double changeOfKernel(int from, int far) {
        double power = power(Math.max(0, from - FIRST_STEP), from);
        int earlier = from;
        int before = from;
        for (int step = FIRST_STEP; before < far && size(earlier) > negligible; step *= 2) {
            int j = Math.min(far, from + step);
            if (j - before >= FIRST_STEP && Math.abs(power(before, j) - power) > NEW_POWER) {
                return Math.max(size(earlier), Math.max(size(before), size(j)));
            }
            earlier = before;
            before = j;
        }
        return 0;
    }

    /** Returns the exponent with which the scale of the moments grows from one point to another. */
    private double power(int from, int to) {
        return Math.log(scale(to) / scale(from)) / ((to - from) * Math.log(Progression.RATIO));
    }

    /** Whether f has yet to be read as far as the integrand matters. */
    private boolean lacksPoints() {
        int last = f.count() - 1;
        return lacksPoints(
                last > edge && (f.isComplete() || !isUsable(last) || size(last) <= negligible) ? 0 : last + 1);
    }

    private boolean lacksPoints(int point) {
        boolean lacks = point >= f.count() && !f.isComplete();
        need = lacks ? EndIntegral.Need.ASYMPTOTE : need;
        return lacks;
    }

    /** Returns the last point below a limit at which the kernel can still be computed. */
    private int horizon(int limit) {
        int j = limit - 1;
        while (j > edge && !isUsable(j)) {
            j--;
        }
        return j;
    }

    private boolean isUsable(int j) {
        return kernel.accuracy(points.x(j + 1)) <= OpenEnd.NO_DIGITS
                && (f.modulus(j) == 0 || Double.isFinite(scale(j)));
    }

    private double modulusAround(int j) {
        return j < 0 ? last().peak() : Math.max(f.modulus(j), f.modulus(Math.max(0, j - 1)));
    }

    private double size(int j) {
        return f.modulus(j) == 0 ? 0 : f.modulus(j) * scale(j);
    }

    private double scale(int j) {
        if (scales[j] < 0) {
            scales[j] = kernel.scale(points.beyond(j));
        }
        return scales[j];
    }

    private Ring last() {
        return rings.get(rings.size() - 1);
    }
}
