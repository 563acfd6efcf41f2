package org.filon.engine.adaptive.ends;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Overflow;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.panel.PanelCuts;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** The layers of panels towards one open end. They serve any frequency. */
public final class OpenEnd {
    /** See {@link Progression#RATIO}. */
    static final int LAYER_DEGREE = 32;

    /** The layers of an infinite range go at least this many times its unit out, to find what f holds there. */
    private static final double LEAST_DISTANCE = 1000;

    /** The fewest layers from which a single power can be read, and confirmed. */
    private static final int FEWEST_LAYERS = 3;

    /** After this many layers a 0/0 is no longer thought to be removable. */
    private static final int MOST_LAYERS_AT_UNDEFINED_POINT = 16;

    /** The layers must pass each special point of the kernel by this factor before anything is extrapolated. */
    private static final double PAST_SPECIAL_POINTS = 16;

    /** Where the kernel's digits run out, the last three layers lie within this factor, and no more can be had. */
    private static final double PAST_IF_CLOSED = 2;

    /** A layer is shortened until the kernel's rounding grows by at most this across it, as under an exponential phase. */
    private static final double ROUNDING_GROWTH = 300;

    /** Cancellation makes noise grow from layer to layer, like a power of the distance. This allows the fourth or so. */
    private static final double NOISE_GROWTH = 128;

    /** Noise up to this share of f can hide under the last coefficients of a power on a layer. */
    private static final double HIDDEN_NOISE = 1e-13;

    /** No layer is added that may be more than this share noise. */
    private static final double LOUDEST_NOISE = 0.1;

    /** A formula that fails nearer to its singular point than this share of the length has merely overflowed. */
    private static final double REMOTE = 1e-6;

    /**
     * One layer's panels.
     *
     * @param near the distance from the origin to its edge on the side of the earlier layers
     * @param passed the last point of the progression that it reaches; −1 if there is none yet
     */
    record LayerPanels(Partition partition, Interval span, double near, double far, int passed) {}

    private final Progression points;
    private final double length;
    private final double unit;
    private final boolean removable;
    private final List<LayerPanels> layers = new ArrayList<>();
    private final FarSamples far;

    private double edge;
    private double[] atEdge;
    private int passed = -1;
    private @Nullable Panel inner;
    private boolean closed;
    private @Nullable SamplingFailure fault;

    private OpenEnd(double origin, double edge, double[] atEdge, double unit, boolean removable, Sampler sampler) {
        this.edge = edge;
        this.atEdge = atEdge;
        this.unit = unit;
        this.removable = removable;
        length = Math.abs(edge - origin);
        double power = Doubles.powerOfTwoBelow(length);
        double first = unit > 0 ? Progression.RATIO * power : power / (power == length ? Progression.RATIO : 2);
        points = new Progression(origin, Math.copySign(first, edge - origin), unit > 0);
        far = new FarSamples(points, sampler.source().amplitudes());
    }

    /** The end at infinity beyond an edge, as seen from an origin; the unit is the length on which f may have features. */
    public static OpenEnd atInfinity(double origin, double edge, double[] atEdge, double unit, Sampler sampler) {
        return new OpenEnd(origin, edge, atEdge, unit, false, sampler);
    }

    /** The end at a point, approached from an edge; removable if f is 0/0 there and h is integrable. */
    public static OpenEnd atPoint(
            double point, double edge, double[] atEdge, boolean removable, Interpolator interpolator) {
        OpenEnd end = new OpenEnd(point, edge, atEdge, 0, removable, interpolator.sampler());
        end.inner = end.acrossRemovable(interpolator, edge, atEdge);
        return end;
    }

    /** Adds a layer, or all that every end needs and a first look beyond them. Closes the end if there can be no more. */
    public void addLayers(Interpolator interpolator, MomentSource kernel, Interval range, int amplitude) {
        do {
            try {
                addLayer(interpolator, kernel);
            } catch (SamplingFailure failure) {
                if (failure.reason() == SamplingFailure.Reason.BUDGET
                        || failure.reason() == SamplingFailure.Reason.SINGULAR_POINT
                        || interpolator.sampler().source().amplitudes() > 1
                        || (!points.outwards() && points.distance(passed + 1) > REMOTE * length)) {
                    throw failure;
                }
                if (!Overflow.neglect(interpolator.sampler(), range, failure)) {
                    closed = true;
                    fault = failure;
                }
            }
        } while (!closed && inner == null && !hasFewestLayers());
        // An amplitude that has died away altogether is only bounded, which needs no such look.
        if (inner == null && far.asymptote(amplitude).count() == 0 && Doubles.largest(atEdge, 0, atEdge.length) > 0) {
            far.extendAsymptote(interpolator.sampler(), amplitude);
        }
    }

    boolean hasFewestLayers() {
        return points.outwards()
                ? Math.abs(edge - points.origin()) >= LEAST_DISTANCE * unit
                : layers.size() >= FEWEST_LAYERS;
    }

    private void addLayer(Interpolator interpolator, MomentSource kernel) {
        double noise = NOISE_GROWTH * lastNoise();

        if (!points.reaches(passed + 1) || noise > LOUDEST_NOISE || far.allUnderflowAt(passed + 1)) {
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
            // It may be one bad point, which this layer's panels or the next one's will then come upon.
            next += (next - edge) / LAYER_DEGREE;
            atNext = sampler.finiteAt(next);
        }
        boolean first = layers.isEmpty() && !points.outwards();
        Interval span = Doubles.hull(edge, next);
        Panel layer = next > edge
                ? interpolator.start(span, atEdge, atNext, LAYER_DEGREE, first, false, noise)
                : interpolator.start(span, atNext, atEdge, LAYER_DEGREE, false, first, noise);
        inner = acrossRemovable(interpolator, next, atNext);
        passed += whole ? 1 : 0;
        double origin = points.origin();
        layers.add(new LayerPanels(
                new Partition(List.of(layer)), span, Math.abs(edge - origin), Math.abs(next - origin), passed));
        double previous = edge;
        edge = next;
        atEdge = atNext;
        // The kernel runs out of digits under an exponential phase, or where its terms cancel towards a point.
        boolean worsening = layers.size() > passed + 1
                || (!points.outwards() && kernel.accuracy(next) > 2 * kernel.accuracy(previous));
        closed = worsening && !(kernel.accuracy(next) <= CheckedWave.NO_DIGITS);
    }

    /** Returns the level of the last layer's coefficients where they may be noise, as a share of the amplitude. */
    private double lastNoise() {
        double level = 0;
        for (Panel panel : layers.isEmpty()
                ? List.<Panel>of()
                : layers.get(layers.size() - 1).partition.panels()) {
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
        boolean again = layers.size() > passed + 1;
        if (again) {
            // An error that is stated as 1 has stopped growing only because it can grow no more.
            allowed = Math.min(allowed, 0.5);
        }
        double next = target;
        for (int k = 0; k < LAYER_DEGREE / 2 && !(kernel.accuracy(next) <= allowed); k++) {
            next = 0.5 * edge + 0.5 * next;
        }
        // Where the error jumps, ever shorter layers would close in on it, and would seem to die away.
        double reached = kernel.accuracy(next);
        boolean stalls = again
                && reached < 2 * before
                && Math.abs(next - edge) <= layers.get(layers.size() - 1).span().halfWidth() * 1.5;
        return reached <= allowed && !stalls && Math.abs(next - edge) > LAYER_DEGREE * LAYER_DEGREE * Math.ulp(next)
                ? next
                : target;
    }

    /** Tries to cover all that is left with one polynomial, which succeeds if the singularity is removable. */
    private @Nullable Panel acrossRemovable(Interpolator interpolator, double from, double[] atFrom) {
        if (!removable || layers.size() >= MOST_LAYERS_AT_UNDEFINED_POINT) {
            return null;
        }
        double[] atOrigin = interpolator.sampler().at(points.origin());
        Interval rest = Doubles.hull(points.origin(), from);
        Panel panel = from > points.origin()
                ? interpolator.start(rest, atOrigin, atFrom, LAYER_DEGREE)
                : interpolator.start(rest, atFrom, atOrigin, LAYER_DEGREE);
        for (int k = 0; k < panel.amplitudes(); k++) {
            // The series of x^0.4 log⁶ x can seem to fall geometrically for a while, but not down to the noise.
            if (panel.of(k).tail().kind() != SeriesTail.Kind.NOISE) {
                return null;
            }
        }
        return panel;
    }

    /** Whether a layer lies well past every special point of the kernel that is on the way to the end. */
    boolean isPast(LayerPanels layer, List<SpecialPoint> specialPoints) {
        boolean singularHere = SpecialPoints.isSingular(specialPoints, limit());
        for (SpecialPoint point : specialPoints) {
            double distance = (point.x() - points.origin()) * Math.signum(points.first());
            if (points.outwards()
                    ? (closed ? PAST_IF_CLOSED : PAST_SPECIAL_POINTS) * distance > layer.far
                    : !closed
                            && (singularHere || point.isSingular())
                            && distance > 0
                            && distance < PAST_SPECIAL_POINTS * layer.far) {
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
        layers.forEach(layer -> all.addAll(layer.partition.panels()));
        if (inner() != null) {
            all.add(inner);
        }
        return all;
    }

    /** What closed the end early, if anything did. */
    public @Nullable SamplingFailure fault() {
        return fault;
    }

    /** The polynomial that covers the rest, if the singularity has proved removable. */
    @Nullable
    Panel inner() {
        return closed ? null : inner;
    }

    /** The single values of f beyond the layers. */
    public FarSamples far() {
        return far;
    }

    /** The last point of the progression that the layers reach; −1 if there is none yet. */
    public int passed() {
        return passed;
    }

    Progression points() {
        return points;
    }

    /** The distance from the origin to the first layer. */
    double length() {
        return length;
    }

    List<LayerPanels> layers() {
        return layers;
    }

    boolean isClosed() {
        return closed;
    }
}
