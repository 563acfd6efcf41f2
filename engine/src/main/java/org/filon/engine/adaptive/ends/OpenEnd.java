package org.filon.engine.adaptive.ends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Halt;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Overflow;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.panel.PanelCuts;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** The samples towards one open end, which serve any frequency: its rings, and single values of f beyond them. */
public final class OpenEnd {
    /** See {@link Progression#RATIO}. */
    static final int RING_DEGREE = 32;

    /** The rings of an infinite range go at least this many times its unit out, to find what f holds there. */
    private static final double LEAST_DISTANCE = 1000;

    /** The fewest rings from which a single power can be read, and confirmed. */
    private static final int FEWEST_RINGS = 3;

    /** After this many rings a 0/0 is no longer thought to be removable. */
    private static final int MOST_RINGS_AT_HOLE = 16;

    /** The rings must pass each special point of the kernel by this factor before anything is extrapolated. */
    private static final double PAST_SPECIAL_POINTS = 16;

    /** Where the kernel's digits run out, the last three rings lie within this factor, and no more can be had. */
    private static final double PAST_IF_CLOSED = 2;

    /** A ring is shortened until the kernel's rounding grows by at most this across it, as under an exponential phase. */
    private static final double ROUNDING_GROWTH = 300;

    /** Cancellation makes noise grow from ring to ring, like a power of the distance. This allows the fourth or so. */
    private static final double NOISE_GROWTH = 128;

    /** Noise up to this share of f can hide under the last coefficients of a power on a ring. */
    private static final double HIDDEN_NOISE = 1e-13;

    /** No ring is added that may be more than this share noise. */
    private static final double LOUDEST_NOISE = 0.1;

    /** A formula that fails nearer to its singular point than this share of the length has merely overflowed. */
    private static final double REMOTE = 1e-6;

    /** An amplitude that oscillates is sampled this many points beyond the last ring, and twice as many. */
    static final int ENVELOPE_STEP = 6;

    /**
     * One ring's panels.
     *
     * @param near the distance from the origin to its edge on the side of the earlier rings
     * @param passed the last point of the progression that it reaches; −1 if there is none yet
     */
    record RingPanels(Partition partition, Interval span, double near, double far, int passed) {}

    /**
     * The waves of an amplitude that oscillates, around one point.
     *
     * @param height the largest |f|; NaN if f has stopped oscillating
     * @param length that over which it turns a radian
     */
    record Waves(int point, double height, double length) {}

    /** Those waves at the edge of the rings, and at two points beyond. */
    record WaveEnvelope(Waves here, Waves nearer, Waves farther) {}

    private final Progression points;
    private final double length;
    private final double unit;
    private final boolean removable;
    private final List<RingPanels> rings = new ArrayList<>();
    private final List<double[]> valuesAtPoints = new ArrayList<>();
    private final Asymptote[] asymptotes;
    private final @Nullable WaveEnvelope[] envelopes;
    private double edge;
    private double[] atEdge;
    private int passed = -1;
    private @Nullable Panel inner;
    private boolean closed;
    private @Nullable Halt fault;

    private OpenEnd(double origin, double edge, double[] atEdge, double unit, boolean removable, Sampler sampler) {
        this.edge = edge;
        this.atEdge = atEdge;
        this.unit = unit;
        this.removable = removable;
        length = Math.abs(edge - origin);
        double power = Doubles.powerOfTwoBelow(length);
        double first = unit > 0 ? Progression.RATIO * power : power / (power == length ? Progression.RATIO : 2);
        points = new Progression(origin, Math.copySign(first, edge - origin), unit > 0);
        asymptotes = new Asymptote[sampler.source().amplitudes()];
        for (int k = 0; k < asymptotes.length; k++) {
            asymptotes[k] = new Asymptote(points, k);
        }
        envelopes = new WaveEnvelope[asymptotes.length];
    }

    /** The end at infinity beyond an edge, as seen from an origin; the unit is the length on which f may have features. */
    public static OpenEnd atInfinity(double origin, double edge, double[] atEdge, double unit, Sampler sampler) {
        return new OpenEnd(origin, edge, atEdge, unit, false, sampler);
    }

    /** The end at a point, approached from an edge; removable if f is 0/0 there and h is integrable. */
    public static OpenEnd atPoint(
            double point, double edge, double[] atEdge, boolean removable, Interpolator interpolator) {
        OpenEnd end = new OpenEnd(point, edge, atEdge, 0, removable, interpolator.sampler());
        end.inner = end.acrossHole(interpolator, edge, atEdge);
        return end;
    }

    /** Adds a ring, or all that every end needs and a first look beyond them. Closes the end if there can be no more. */
    public void addRings(Interpolator interpolator, MomentSource kernel, Interval range, int amplitude) {
        do {
            try {
                addRing(interpolator, kernel);
            } catch (Halt halt) {
                if (halt.reason() == Halt.Reason.BUDGET
                        || halt.reason() == Halt.Reason.SINGULAR_POINT
                        || asymptotes.length > 1
                        || (!points.outwards() && points.distance(passed + 1) > REMOTE * length)) {
                    throw halt;
                }
                if (!Overflow.neglect(interpolator.sampler(), range, halt)) {
                    closed = true;
                    fault = halt;
                }
            }
        } while (!closed && inner == null && !hasFewestRings());
        // An amplitude that has died away altogether is only bounded, which needs no such look.
        if (inner == null && asymptotes[amplitude].count() == 0 && Doubles.largest(atEdge, 0, atEdge.length) > 0) {
            extendAsymptote(interpolator.sampler(), amplitude);
        }
    }

    boolean hasFewestRings() {
        return points.outwards()
                ? Math.abs(edge - points.origin()) >= LEAST_DISTANCE * unit
                : rings.size() >= FEWEST_RINGS;
    }

    private void addRing(Interpolator interpolator, MomentSource kernel) {
        double noise = NOISE_GROWTH * lastNoise();
        boolean underflows = Arrays.stream(asymptotes).allMatch(f -> f.underflows() && passed + 1 >= f.count());
        if (!points.reaches(passed + 1) || noise > LOUDEST_NOISE || underflows) {
            closed = true;
            return;
        }
        double offset = points.x(passed + 1) - points.origin();
        double target = new PanelCuts(kernel.specialPoints()).clearOfPoles(points.origin() + offset, offset);
        double next = shortened(target, kernel);
        Sampler sampler = interpolator.sampler();
        double[] atNext = sampler.at(next);
        boolean whole = next == target;
        if (sampler.fault(atNext, next) != null) {
            // It may be one bad point, which this ring's panels or the next one's will then come upon.
            next += (next - edge) / RING_DEGREE;
            atNext = sampler.finiteAt(next);
        }
        boolean first = rings.isEmpty() && !points.outwards();
        Interval span = Doubles.hull(edge, next);
        Panel ring = next > edge
                ? interpolator.start(span, atEdge, atNext, RING_DEGREE, first, false, noise)
                : interpolator.start(span, atNext, atEdge, RING_DEGREE, false, first, noise);
        inner = acrossHole(interpolator, next, atNext);
        passed += whole ? 1 : 0;
        double origin = points.origin();
        rings.add(new RingPanels(
                new Partition(List.of(ring)), span, Math.abs(edge - origin), Math.abs(next - origin), passed));
        double previous = edge;
        edge = next;
        atEdge = atNext;
        // The kernel runs out of digits under an exponential phase, or where its terms cancel towards a point.
        boolean worsening = rings.size() > passed + 1
                || (!points.outwards() && kernel.accuracy(next) > 2 * kernel.accuracy(previous));
        closed = worsening && !(kernel.accuracy(next) <= CheckedWave.NO_DIGITS);
    }

    /** Returns the level of the last ring's coefficients where they may be noise, as a share of the amplitude. */
    private double lastNoise() {
        double level = 0;
        for (Panel panel : rings.isEmpty()
                ? List.<Panel>of()
                : rings.get(rings.size() - 1).partition.panels()) {
            for (int k = 0; k < panel.amplitudes(); k++) {
                Interpolant p = panel.of(k);
                double top = p.peak() > Doubles.NEAR_UNDERFLOW ? p.tail().top() / p.peak() : 0;
                level = Math.max(level, p.mayEndInNoise() ? top : Math.min(top, HIDDEN_NOISE));
            }
        }
        return level;
    }

    private double shortened(double target, MomentSource kernel) {
        double before = kernel.accuracy(edge);
        double allowed = ROUNDING_GROWTH * before;
        boolean again = rings.size() > passed + 1;
        if (again) {
            // An error that is stated as 1 has stopped growing only because it can grow no more.
            allowed = Math.min(allowed, 0.5);
        }
        double next = target;
        for (int k = 0; k < RING_DEGREE / 2 && !(kernel.accuracy(next) <= allowed); k++) {
            next = 0.5 * edge + 0.5 * next;
        }
        // Where the error jumps, ever shorter rings would close in on that place, and their sizes would seem to die
        // away.
        double reached = kernel.accuracy(next);
        boolean stalls = again
                && reached < 2 * before
                && Math.abs(next - edge) <= rings.get(rings.size() - 1).span().halfWidth() * 1.5;
        return reached <= allowed && !stalls && Math.abs(next - edge) > RING_DEGREE * RING_DEGREE * Math.ulp(next)
                ? next
                : target;
    }

    /** Tries to cover all that is left with one polynomial, which succeeds if the singularity is removable. */
    private @Nullable Panel acrossHole(Interpolator interpolator, double from, double[] atFrom) {
        if (!removable || rings.size() >= MOST_RINGS_AT_HOLE) {
            return null;
        }
        double[] atHole = interpolator.sampler().at(points.origin());
        Interval rest = Doubles.hull(points.origin(), from);
        Panel panel = from > points.origin()
                ? interpolator.start(rest, atHole, atFrom, RING_DEGREE)
                : interpolator.start(rest, atFrom, atHole, RING_DEGREE);
        for (int k = 0; k < panel.amplitudes(); k++) {
            // The series of x^0.4 log⁶ x can seem to fall geometrically for a while, but not down to the noise.
            if (panel.of(k).tail().kind() != SeriesTail.Kind.NOISE) {
                return null;
            }
        }
        return panel;
    }

    /** Reads an amplitude at more points beyond the rings. */
    public void extendAsymptote(Sampler sampler, int amplitude) {
        asymptotes[amplitude].extend(sampler, j -> {
            if (j == valuesAtPoints.size()) {
                double[] values = sampler.at(points.beside(j));
                // A removable singularity may sit on the very point.
                valuesAtPoints.add(
                        sampler.fault(values, 0) == null ? values : sampler.at(Math.nextUp(points.beside(j))));
            }
            return valuesAtPoints.get(j);
        });
    }

    /** Samples the envelope of an amplitude that oscillates. */
    public void sampleEnvelope(Sampler sampler, int amplitude) {
        int step = ENVELOPE_STEP;
        while (step > 0 && !points.reaches(passed + 2 * step)) {
            step--;
        }
        Asymptote f = asymptotes[amplitude];
        IntFunction<Waves> waves = j -> new Waves(j, f.envelope(sampler, j), f.radianLength(sampler, j));
        envelopes[amplitude] = new WaveEnvelope(
                waves.apply(Math.max(0, passed)), waves.apply(passed + step), waves.apply(passed + 2 * step));
    }

    /** Whether a ring lies well past every special point of the kernel that is on the way to the end. */
    boolean isPast(RingPanels ring, List<SpecialPoint> specialPoints) {
        boolean singularHere = SpecialPoints.isSingular(specialPoints, limit());
        for (SpecialPoint point : specialPoints) {
            double distance = (point.x() - points.origin()) * Math.signum(points.first());
            if (points.outwards()
                    ? (closed ? PAST_IF_CLOSED : PAST_SPECIAL_POINTS) * distance > ring.far
                    : !closed
                            && (singularHere || point.isSingular())
                            && distance > 0
                            && distance < PAST_SPECIAL_POINTS * ring.far) {
                return false;
            }
        }
        return true;
    }

    /** The point or the infinity that is being approached. */
    public double limit() {
        return points.limit();
    }

    /** Returns every panel, in no particular order. */
    public List<Panel> panels() {
        List<Panel> all = new ArrayList<>();
        rings.forEach(ring -> all.addAll(ring.partition.panels()));
        if (inner() != null) {
            all.add(inner);
        }
        return all;
    }

    /** What closed the end early, if anything did. */
    public @Nullable Halt fault() {
        return fault;
    }

    /** The polynomial that covers the rest, if the singularity has proved removable. */
    @Nullable
    Panel inner() {
        return closed ? null : inner;
    }

    Progression points() {
        return points;
    }

    /** The distance from the origin to the first ring. */
    double length() {
        return length;
    }

    List<RingPanels> rings() {
        return rings;
    }

    Asymptote asymptote(int amplitude) {
        return asymptotes[amplitude];
    }

    @Nullable
    WaveEnvelope envelope(int amplitude) {
        return envelopes[amplitude];
    }

    boolean isClosed() {
        return closed;
    }
}
