package org.filon.engine.adaptive.amplitude;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.filon.api.Interval;

/**
 * Recognises an amplitude whose formula overflows where it has long been negligible, as eˣ/(eˣ − 1)² does beyond x = 710
 * and its mirror image in 1/x does near zero. It is then read as zero from there to that end of the range.
 */
public final class Overflow {
    /** The amplitude is surveyed at distances from 4⁻²⁰ to 4³⁰ from the origin and from each finite end. */
    private static final int NEAREST = -20;

    private static final int FARTHEST = 30;

    /** It must be negligible over this share of the way back, so that a mere overflow of a denominator does not pass. */
    private static final double STRETCH = 0.25;

    /** The halvings that locate the overflow, and the samples on the stretch before it. */
    private static final int SAMPLES = 8;

    /** Negligible is four digits below rounding, since the kernel may be larger there. */
    private static final double NEGLIGIBLE = 1e-20;

    private Overflow() {}

    /** Looks at the place where an amplitude was not finite, and returns whether it now reads as zero there. */
    public static boolean neglect(Sampler sampler, Interval range, SamplingFailure failure) {
        int amplitude = failure.amplitude();
        double[] anchors = DoubleStream.of(range.from(), range.to(), 0)
                .filter(x -> Double.isFinite(x) && range.contains(x))
                .toArray();
        if (sampler.remaining() < 2 * anchors.length * (FARTHEST - NEAREST + SAMPLES)) {
            if (sampler.hasQuota()) {
                throw new SamplingFailure(SamplingFailure.Reason.BUDGET, failure.x(), amplitude);
            }
            return false;
        }
        NavigableMap<Double, Double> weights = new TreeMap<>();
        double heaviest = Double.NaN;
        double most = 0;
        for (double anchor : anchors) {
            for (int k = 2 * NEAREST; k <= 2 * FARTHEST + 1; k++) {
                double x = anchor + Math.scalb(k % 2 == 0 ? 1.0 : -0.5, k);
                if (range.from() < x && x < range.to()) {
                    double weight = sampler.at(x, amplitude).abs() * distance(x, anchors);
                    weights.put(x, weight);
                    heaviest = weight > most && Double.isFinite(weight) ? x : heaviest;
                    most = heaviest == x ? weight : most;
                }
            }
        }
        if (most == 0 || !(Math.abs(failure.x() - heaviest) > 0)) {
            return false;
        }
        weights.put(failure.x(), Double.NaN);
        boolean rightwards = failure.x() > heaviest;
        NavigableMap<Double, Double> beyond = (rightwards ? weights : weights.descendingMap()).tailMap(heaviest, true);
        double finite = heaviest;
        while (Double.isFinite(beyond.higherEntry(finite).getValue())) {
            finite = beyond.higherKey(finite);
        }
        double failing = beyond.higherKey(finite);
        for (int k = 0; k < SAMPLES; k++) {
            double middle = 0.5 * finite + 0.5 * failing;
            if (sampler.at(middle, amplitude).isFinite()) {
                finite = middle;
            } else {
                failing = middle;
            }
        }
        double stretch = STRETCH * Math.min(distance(finite, anchors), Math.abs(finite - heaviest) / STRETCH);
        if (SAMPLES * Math.abs(failing - finite) > stretch) {
            // The boundary is the origin or an end itself, as that of the domain of √x is.
            return false;
        }
        double negligible = NEGLIGIBLE * most / Math.max(stretch, distance(heaviest, anchors));
        for (int k = 0; k <= SAMPLES; k++) {
            double x = finite + (rightwards ? -stretch : stretch) * k / SAMPLES;
            if (!(sampler.at(x, amplitude).abs() <= negligible)) {
                return false;
            }
        }
        sampler.neglectOverflow(amplitude, rightwards ? finite : range.from(), rightwards ? range.to() : finite);
        return true;
    }

    private static double distance(double x, double[] anchors) {
        return DoubleStream.of(anchors)
                .map(anchor -> Math.abs(x - anchor))
                .min()
                .orElseThrow();
    }
}
