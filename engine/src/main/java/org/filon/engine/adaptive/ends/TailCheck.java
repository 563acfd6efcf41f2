package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;

/**
 * Checks that the integrand goes on beyond the layers as it does on them, from the {@link Asymptote} of f and the size of the
 * kernel's moments at a few far points. Each check returns an error: the size of the integrand where it stops doing so.
 */
final class TailCheck {
    /** The checks end where the integrand has fallen to this share of the largest layer. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The kernel is examined this many points on, and then twice as many each time. */
    private static final int FIRST_STEP = 3;

    /** The moments' scale over ∫ |h| is about 1/radians. Above this, a smooth cut-off no longer removes the waves. */
    private static final double TOO_SLOW = 0.02;

    /** Below this, a smooth cut-off hides so much of the waves that a prediction cannot show whether they die away. */
    private static final double CANCELS = 0.25;

    /** The kernel's power of the distance changes by at least ½ where it starts or stops oscillating. */
    private static final double NEW_POWER = 0.45;

    /** Except for a sinusoid, the scale of the moments varies by up to 2 with their phase, so only a fall by this factor shows a decay. */
    private static final double DECAY = 0.25;

    /** The scale of a sinusoid does not vary so, and a fall by this factor shows it. */
    private static final double EXACT_DECAY = 0.8;

    /** Under an exponential phase there are few layers, and a decay is judged over at least this many of them. */
    private static final int FEWEST_LAYERS_APART = 4;

    /** Beyond this many points, 10¹⁵ times further, a formula that is not finite has merely overflowed. */
    private static final int REMOTE = 25;

    /** An Abel value is taken if f stays a power for this many points beyond the layers. */
    private static final int ABEL_POINTS = 8;

    private final OpenEnd end;
    private final List<Layer> layers;
    private final MomentSource kernel;
    private final Progression points;
    private final Asymptote f;
    private final int amplitude;
    private final double negligible;
    private final double[] scales;

    /** The point at the edge of the last layer. */
    private final int edge;

    private EndIntegral.Need need = EndIntegral.Need.LAYERS;

    TailCheck(OpenEnd end, List<Layer> layers, MomentSource kernel, int amplitude, double largest) {
        this.end = end;
        this.layers = layers;
        this.kernel = kernel;
        this.amplitude = amplitude;
        points = end.points();
        f = end.far().asymptote(amplitude);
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
        if (amplitudeOscillates()) {
            return ofOscillatingAmplitude(abel);
        }
        if (end.isClosed() && end.fault() == null) {
            return abel || layersDecay() ? 0 : Double.POSITIVE_INFINITY;
        }
        if (abel ? lacksPoints(edge + ABEL_POINTS) : lacksPoints()) {
            return Double.POSITIVE_INFINITY;
        }
        int reach = abel ? Math.min(f.count(), edge + ABEL_POINTS + 1) : f.count();
        if (mayHoldLine(reach)) {
            return Double.POSITIVE_INFINITY;
        }
        // A smooth cut-off forgives smooth changes of f, but not an edge.
        double change = f.endsUndefined() && reach == f.count() && reach < REMOTE ? modulusAround(reach - 1) : 0;
        for (int j = edge + 1; j < reach; j++) {
            change = Math.max(change, f.departure(j) * modulusAround(j));
        }
        double error = change == 0 ? 0 : Remainder.SAFETY * change / last().peak() * last().size();
        int far = horizon(reach);
        int before = edge;
        for (int step = FIRST_STEP; before < far; step *= 2) {
            int j = Math.min(far, edge + step);
            if (!oscillates(j)) {
                return error + RemainderSearch.SLOW_TAIL * Math.max(size(before), size(j));
            } else if (size(j) <= negligible) {
                return error;
            }
            before = j;
        }
        return abel || decays(far) ? error : Double.POSITIVE_INFINITY;
    }

    /** Single values of an amplitude that oscillates may pass for noise, which ends them early. */
    private boolean amplitudeOscillates() {
        return last().oscillates() || (f.isComplete() && f.count() < edge + 2 && last().undulates(amplitude));
    }

    /**
     * Whether f has a narrow line beyond the layers, for all that its far values show. A wing of height δ at the distance d from
     * a line of width w tells of an area of about δd²/w, and w may be as small as a double's spacing. So no tolerance is loose
     * enough to ignore a wing, and the layers must go there.
     */
    boolean mayHoldLine(int reach) {
        for (int j = edge + 1; j < reach && !end.isClosed(); j++) {
            if (f.wing(j) > 0
                    && isUsable(j)
                    && f.wing(j) * kernel.mass(points.beyond(j)) > Doubles.EPSILON * negligible) {
                return true;
            }
        }
        return false;
    }

    /** Returns what a {@link KernelPeak} may add beyond a layer. */
    double ofPeak(int layer) {
        return Remainder.SAFETY
                * new KernelPeak(kernel, points, f)
                        .beyond(layers.get(layer).geometry().passed());
    }

    /** Whether the integrand dies away, as judged at a far point. */
    private boolean decays(int far) {
        return far < edge + 2
                ? layersDecay()
                : diesAway(
                        size(edge), size((edge + far) / 2), size(far), kernel.sinusoid() != null ? EXACT_DECAY : DECAY);
    }

    /** Returns the sum of the integrand's sizes on the first few layers that have not been sampled. */
    double nextLayers() {
        double sum = 0;
        for (int j = edge; j < edge + FIRST_STEP && j + 1 < f.count() && isUsable(j); j++) {
            double modulus = modulusAround(j + 1);
            sum += modulus == 0 ? 0 : modulus * scale(j);
        }
        return Double.isFinite(sum) ? sum : 0;
    }

    /** Whether three sizes fall by a factor, and go on falling on the second half of the way, as those of 1 + 1/x do not. */
    private static boolean diesAway(double first, double middle, double last, double factor) {
        return last <= factor * first && last <= Math.max(factor, 2 * DECAY) * middle;
    }

    private boolean cancels(int j) {
        return scale(j) <= CANCELS * kernel.mass(points.beyond(j));
    }

    private boolean oscillates(int j) {
        return scale(j) <= TOO_SLOW * kernel.mass(points.beyond(j));
    }

    /** Whether the waves shrink in area from the middle layer to the last, and the layers' values with them. */
    private boolean layersDecay() {
        int middle = (layers.size() - 1) / 2;
        double early = 0;
        double late = 0;
        for (int k = 0; k < layers.size(); k++) {
            double value = layers.get(k).value().abs();
            early = k <= middle ? Math.max(early, value) : early;
            late = k > middle && k >= layers.size() - 2 ? Math.max(late, value) : late;
        }
        // Several layers are taken, since a slow oscillation of f may have a zero on one.
        int several = Math.max(1, layers.size() / 8);
        int start = Math.max(several - 1, Math.min(middle, layers.size() - 1 - FEWEST_LAYERS_APART));
        int last = layers.size() - 1;
        return late <= 2 * DECAY * early
                && diesAway(
                        areaOfWave(start, several),
                        areaOfWave((start + last) / 2, several),
                        areaOfWave(last, several),
                        DECAY);
    }

    /** Returns the largest area of a wave on some layers up to one. */
    private double areaOfWave(int last, int count) {
        return layers.subList(last + 1 - count, last + 1).stream()
                .mapToDouble(this::areaOfWave)
                .max()
                .orElseThrow();
    }

    /**
     * Returns about the area of one wave on a layer. The scale of a panel's moments is the length of its slowest wave. Where the
     * phase speeds up, that is the first, so f is taken there too: its peak may be far higher, on waves that are far shorter.
     */
    private double areaOfWave(Layer layer) {
        if (layer.peak() == 0 || layer.undulates(amplitude)) {
            return layer.size();
        }
        double start = points.rightwards() ? -1 : 1;
        return layer.panels().stream()
                .mapToDouble(panel -> panel.of(amplitude).at(start).abs() * kernel.scale(panel.interval()))
                .max()
                .orElseThrow();
    }

    private double ofOscillatingAmplitude(boolean abel) {
        AmplitudeWaves waves = end.far().waves(amplitude);
        if (waves == null || waves.areOvertaken(points, edge)) {
            need = EndIntegral.Need.ENVELOPE;
            return Double.POSITIVE_INFINITY;
        }
        return (abel ? waves.goOn(kernel, points) : waves.dieAway(kernel, points, last().peak(), edge))
                ? 0
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Checks a remainder that was predicted from a layer on: f must stay a sum of powers.
     *
     * @param withKernel whether h must too, because the product was predicted
     */
    double ofPowers(Remainder remainder, boolean withKernel, boolean abel) {
        if (withKernel && amplitudeOscillates()) {
            return ofOscillatingAmplitude(abel);
        }
        if (lacksPoints() || mayHoldLine(f.count())) {
            return Double.POSITIVE_INFINITY;
        }
        int from = Math.max(0, layers.get(remainder.layers() - 1).geometry().passed());
        int far = horizon(f.count());
        // The prediction does not see the waves, which must die away too.
        if (withKernel
                && !abel
                && far >= 0
                && !(size(far) <= negligible)
                && (cancels(far) || cancels(Math.min(from, far)))
                && !decays(far)) {
            return Double.POSITIVE_INFINITY;
        }
        double error = f.endsUndefined() && f.count() < REMOTE ? (far < 0 ? last().size() : size(far)) : 0;
        for (int j = from + 1; j <= far && error < last().size(); j++) {
            error += f.departure(j) == 0 ? 0 : f.departure(j) * modulusAround(j) * Math.max(scale(j - 1), scale(j));
        }
        return Remainder.SAFETY
                * (1 + remainder.gain())
                * (error + (withKernel && from < far ? changeOfKernel(from, far) : 0));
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
        return kernel.accuracy(points.x(j + 1)) <= CheckedWave.NO_DIGITS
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

    private Layer last() {
        return layers.get(layers.size() - 1);
    }
}
