package org.filon.engine.adaptive.ends;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the layer at which to stop, and finds what lies beyond it. If the layers have become negligible, that is only
 * bounded. Otherwise its waves are left to the {@link SmoothCutoff} and its powers to {@link Extrapolation}, as far as the
 * {@link TailCheck} bears them out. Deeper layers model the end better, but have more noise.
 */
final class RemainderSearch {
    /** Two ratios of sizes need three layers. */
    static final int FEWEST_FOR_TREND = 3;

    /** A part that does not oscillate and falls like x^−1.1 has a tail this many times its integral against the bump. */
    static final double SLOW_TAIL = 16;

    /** A part that falls by this factor from layer to layer has a tail no larger than itself. */
    private static final double FAST = 0.5;

    /** Sizes that fall more slowly than this from layer to layer, as those of x⁻⁴ do, are left to extrapolation while it can go on. */
    private static final double STEEP = 1.0 / 64;

    /** Towards a point, the layers must come this near, as a share of the length, before their sizes are believed. */
    private static final double NEAR_ENOUGH = 0x1p-24;

    /** Amplitudes tend to have features about 1 wide, so the layers must also come this near on a long range. */
    private static final double NEAR_ENOUGH_IF_LONG = 1e-3;

    /** Stopping a layer earlier must cut the error by this factor to be preferred. */
    private static final double BETTER = 0.7;

    /** The search ends after this many layers in a row that bring nothing, unless noise is above a millionth of them. */
    private static final int MOST_MISSES = 4;

    private static final double NOISY = 1e-6;

    private final OpenEnd end;
    private final List<Layer> layers;
    private final MeshIntegrand integrand;
    private final @Nullable AmplitudeSequence ofAmplitude;
    private final IntegrandSequence ofIntegrand;
    private final boolean abel;
    private final boolean closed;
    private final double largest;
    private @Nullable TailCheck tailCheck;
    private @Nullable Extrapolation extrapolation;
    private double unseenWaves = -1;

    RemainderSearch(
            OpenEnd end,
            List<Layer> layers,
            MeshIntegrand integrand,
            @Nullable AmplitudeSequence ofAmplitude,
            boolean abel,
            boolean closed) {
        this.end = end;
        this.layers = layers;
        this.integrand = integrand;
        this.ofAmplitude = ofAmplitude;
        this.abel = abel;
        this.closed = closed;
        ofIntegrand = new IntegrandSequence(layers, integrand, end.points().rightwards());
        largest = largestOf(layers.size());
    }

    EndIntegral.Need need() {
        return tailCheck == null ? EndIntegral.Need.LAYERS : tailCheck.need();
    }

    /** Returns the remainder with the least error, that of the layers in use included, or the first that is good enough. */
    Remainder best(double enough) {
        if (ofAmplitude != null
                && end.far().asymptote(integrand.amplitude()).hidesDivergence()
                && integrand.kernel().value(end.limit()).abs() > 0) {
            return Remainder.unknown(layers.size());
        }
        Remainder best = known(bound());
        // The fixed error, and the value, of the layers that the best remainder uses beyond the one in hand.
        double saving = 0;
        Complex between = Complex.ZERO;
        int misses = 0;
        for (int k = layers.size() - 1; k >= 0 && misses < MOST_MISSES && isPast(k); k--) {
            Layer layer = layers.get(k);
            if (best.error() + saving + layer.fixed() <= enough) {
                break;
            }
            Remainder next = beyond(k, Math.max(enough, layer.fixed()));
            double own = next.error() + next.gain() * layer.fixed();
            double toBeat = best.error()
                    + saving
                    + best.gain() * layers.get(best.layers() - 1).fixed();
            double distance = next.value().minus(between).minus(best.value()).abs();
            boolean agrees = !(distance > own + toBeat + reducibleBeyond(k));
            if (agrees && own < (best.layers() > k + 1 ? BETTER : 1) * toBeat) {
                best = next;
                saving = 0;
                between = Complex.ZERO;
                misses = 0;
            } else if (layer.fixed() <= NOISY * layer.size()) {
                misses++;
            }
            if (best.error() + saving + layer.fixed() <= enough || need() != EndIntegral.Need.LAYERS) {
                break;
            }
            saving += layer.fixed();
            between = between.plus(layer.value());
        }
        return best;
    }

    /** Bounds the rest by the geometric series of the last layers' sizes. */
    private Remainder bound() {
        int count = layers.size();
        double distance = layers.get(count - 1).geometry().far();
        boolean nearEnough = closed
                || end.points().outwards()
                || distance <= Math.min(NEAR_ENOUGH * end.length(), NEAR_ENOUGH_IF_LONG);
        double ratio = count < FEWEST_FOR_TREND ? 1 : Math.max(ratio(count - 1), ratio(count - 2));
        if (!(ratio < (closed ? 1 : STEEP))
                || !nearEnough
                || !(isPast(count - 1) || (closed && (ratio == 0 || !end.isClosed())))
                || tailCheck()
                        .mayHoldLine(end.far().asymptote(integrand.amplitude()).count())) {
            return Remainder.unknown(count);
        }
        // Just past a peak of f, or where a sum of kernels changes sign, the sizes fall faster than they will later.
        double geometric = extent(count - 1) * ratio / (1 - ratio);
        double rest = Remainder.SAFETY * geometric <= Remainder.KNOWN * largest
                ? Math.max(geometric, tailCheck().nextLayers())
                : geometric;
        return new Remainder(Complex.ZERO, Remainder.SAFETY * rest, count, 0, false)
                .plusUnseen(tailCheck().ofPeak(count - 1));
    }

    /** An amplitude that oscillates may come into resonance further on, so it gets no credit for the waves of h. */
    private double extent(int k) {
        Layer layer = layers.get(k);
        return layer.error()
                + (layers.get(layers.size() - 1).oscillates()
                        ? layer.peak() * integrand.kernel().mass(layer.span())
                        : layer.size());
    }

    private double ratio(int k) {
        // Where h has underflowed, all that is left of a layer is the error of that, which grows with f and the length.
        double faint = largest > 0 ? Doubles.EPSILON * Doubles.EPSILON * largest : Math.sqrt(Double.MIN_NORMAL);
        boolean gone = layers.get(k).size() == 0 && extent(k) <= Math.max(faint, Doubles.NEAR_UNDERFLOW);
        return extent(k) == 0 || gone ? 0 : extent(k) / extent(k - 1);
    }

    private Remainder beyond(int k, double enough) {
        boolean mayOscillate = ofAmplitude == null || layers.get(k).oscillates();
        Remainder waves = mayOscillate ? known(ofWaves(k)) : Remainder.unknown(k + 1);
        if (waves.error() <= SLOW_TAIL * enough || !isSmoothBeyond(k)) {
            return waves;
        }
        if (extrapolation == null) {
            (ofAmplitude != null ? Route.PRONY_OF_AMPLITUDE : Route.PRONY_OF_INTEGRAND).count();
            extrapolation = new Extrapolation(
                    layers,
                    ofAmplitude != null ? ofAmplitude : ofIntegrand,
                    end.points(),
                    end.far().asymptote(integrand.amplitude()));
        }
        Remainder powers = known(extrapolation.beyond(k, Math.min(enough, Remainder.KNOWN * largest)));
        if (powers.error() < waves.error()) {
            boolean withKernel = ofAmplitude == null;
            powers = known(powers.plusUnseen(tailCheck().ofPowers(powers, withKernel, abel)
                    + (withKernel ? tailCheck().ofPeak(k) : 0)));
        }
        return powers.error() < waves.error() ? powers : waves;
    }

    /** Takes the smooth cut-off across a layer as the limit. Its error is what the bumps measure, there and further on. */
    private Remainder ofWaves(int k) {
        SmoothCutoff cutoff = ofIntegrand.cutoff(k);
        // Where f oscillates, a slow beat against h shows only as a faint residue that grows. So those layers must be
        // resolved, and any residue must be seen to fall on the next.
        if (layers.get(layers.size() - 1).oscillates()
                && (layers.subList(k, layers.size()).stream().anyMatch(Layer::mayHideBeat)
                        || (k == layers.size() - 1 && cutoff.residue() > noise(k)))) {
            return Remainder.unknown(k + 1);
        }
        double error = Math.min(SLOW_TAIL * cutoff.residue(), cutoff.residue() + cutoff.rounding());
        if (cutoff.residue() > noise(k)) {
            // A residue that grows is a slow beat between f and h that has yet to turn, or a divergence.
            double ratio =
                    k == 0 ? 1 : cutoff.residue() / ofIntegrand.cutoff(k - 1).residue();
            error = ratio < 1 ? SLOW_TAIL * cutoff.residue() / (1 - ratio) : Double.POSITIVE_INFINITY;
        } else if (cutoff.residue() > cutoff.rounding()) {
            error = SLOW_TAIL * cutoff.residue();
        }
        error += drowned(k);
        if (!(error <= Remainder.KNOWN * largest)) {
            return Remainder.unknown(k + 1);
        }
        double deeper = 0;
        for (int j = k + 1; j < layers.size(); j++) {
            double residue = ofIntegrand.cutoff(j).residue();
            if (residue > Math.max(noise(j), ofIntegrand.cutoff(j - 1).residue())) {
                return Remainder.unknown(k + 1);
            }
            deeper += Math.max(0, residue - noise(j))
                    + Math.max(0, ofIntegrand.increment(j).abs() - noise(j) - noise(j - 1));
            // Waves that die away cancel exactly. Larger ones belong to a feature, and cancel only to rounding.
            if (!abel && layers.get(j).size() > Remainder.SAFETY * layers.get(k).size()) {
                deeper += ofIntegrand.cutoff(j).rounding() / Remainder.SAFETY;
            }
        }
        if (unseenWaves < 0) {
            Route.SMOOTH_CUTOFF.count();
            unseenWaves = tailCheck().ofWaves(abel);
        }
        return new Remainder(ofIntegrand.faded(k), error + cutoff.rounding(), k + 1, 0, false)
                .plusUnseen(
                        Remainder.SAFETY * deeper + unseenWaves + tailCheck().ofPeak(k));
    }

    /**
     * Returns the rest of a part that does not oscillate, if a layer's noise has overtaken it before it was seen to fall fast. It
     * is continued from the last layer that showed it, at the fastest rate that any layer since has borne out.
     */
    private double drowned(int k) {
        Harmonic sinusoid = integrand.kernel().sinusoid();
        if (sinusoid != null && sinusoid.rate() != 0 && layers.get(k).panels().size() == 1) {
            // A smooth amplitude times a sinusoid has no such part.
            return 0;
        }
        int seen = k;
        while (seen > 0 && !(ofIntegrand.cutoff(seen).residue() > noise(seen))) {
            seen--;
        }
        if (seen == k || seen == 0) {
            return 0;
        }
        double residue = ofIntegrand.cutoff(seen).residue();
        double ratio = residue / ofIntegrand.cutoff(seen - 1).residue();
        for (int j = seen + 1; j <= k; j++) {
            ratio = Math.min(ratio, Math.pow((ofIntegrand.cutoff(j).residue() + noise(j)) / residue, 1.0 / (j - seen)));
        }
        if (ratio < FAST) {
            return 0;
        }
        return ratio < 1 ? SLOW_TAIL * residue * Math.pow(ratio, k - seen) / (1 - ratio) : Double.POSITIVE_INFINITY;
    }

    private double noise(int k) {
        return ofIntegrand.cutoff(k).rounding()
                + SmoothCutoff.HEIGHT * layers.get(k).reducible();
    }

    /** Whether f has no feature of its own from a layer on, so that its values at their edges say all there is. */
    private boolean isSmoothBeyond(int k) {
        for (int j = k + 1; j < layers.size(); j++) {
            if (layers.get(j).series(integrand.amplitude()) == null
                    && !layers.get(j).isNoisy()) {
                return false;
            }
        }
        return !layers.get(k).oscillates();
    }

    private double reducibleBeyond(int k) {
        double sum = 0;
        for (int j = k; j < layers.size(); j++) {
            sum += layers.get(j).reducible();
        }
        return sum;
    }

    private boolean isPast(int k) {
        return end.isPast(layers.get(k).geometry(), integrand.kernel().specialPoints());
    }

    /** The measure is the layers that are used. Those beyond may be larger only because their noise has grown. */
    private Remainder known(Remainder remainder) {
        return remainder.error()
                        <= Remainder.KNOWN
                                * Math.max(
                                        largestOf(remainder.layers()),
                                        remainder.value().abs())
                ? remainder
                : Remainder.unknown(remainder.layers());
    }

    /** Returns the size of the largest among so many of the first layers. */
    private double largestOf(int count) {
        double most = 0;
        for (int k = 0; k < count; k++) {
            most = Math.max(most, layers.get(k).size());
        }
        return most;
    }

    private TailCheck tailCheck() {
        if (tailCheck == null) {
            tailCheck = new TailCheck(end, layers, integrand.kernel(), integrand.amplitude(), largest);
        }
        return tailCheck;
    }
}
