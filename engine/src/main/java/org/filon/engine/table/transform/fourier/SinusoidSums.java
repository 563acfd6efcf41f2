package org.filon.engine.table.transform.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.support.Parallel;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Octaves.Octave;

/**
 * Integrates against A cos kωx + B sin kωx. The lower octaves go to a {@link NonuniformFft} and the others to {@link
 * FourierSum}, and the line between them is drawn where the predicted time is least. Immutable.
 */
public final class SinusoidSums {
    /**
     * From this many radians in the mean interval on, the FFT takes the derivative. Its error is a fixed part of the mass of
     * what it transforms, and must fall like 1/ω as the integral does.
     */
    private static final double BY_PARTS_RADIANS = 8;

    /** The rough nanoseconds of {@link FourierSum}: for each segment in each block, and for each term in each lane. */
    private static final double SEGMENT_TIME = 120;

    private static final double TERM_TIME = 3;

    /** Takes the integrals of a real amplitude's value and defect against exp(i|kω|x), for the frequency at a place. */
    interface Receiver {
        void accept(int place, double re, double im, double defectRe, double defectIm, double bound);
    }

    private final Knots knots;
    private final Interval range;
    private final Harmonic form;
    private final Rates rates;
    private final int threads;
    private final List<NonuniformFft> transforms = new ArrayList<>();
    private final List<Octave> blocks = new ArrayList<>();

    /** Plans for the frequencies at these places, which are finite. */
    public SinusoidSums(Knots knots, Interval range, Rates rates, int[] places, int threads) {
        this.knots = knots;
        this.range = range;
        this.rates = rates;
        form = rates.form();
        this.threads = threads;
        int lowest = FourierSum.lowestOctave(range);
        List<Octave> octaves = Octaves.of(rates::high, places, lowest);
        WidthClasses widths = new WidthClasses(knots, range);
        double byParts = BY_PARTS_RADIANS * widths.intervals() / (2 * range.halfWidth());
        int low =
                (int) octaves.stream().filter(octave -> octave.base() < byParts).count();
        // A sine's integral vanishes with ω, and the FFT's rounding does not. At ω = 0 there is nothing to add.
        boolean vanishes =
                low > 0 && form.cosinePart().abs() == 0 && octaves.get(0).exponent() == lowest;
        if (vanishes && octaves.get(0).fastest() > 0) {
            addBlocks(octaves.get(0));
        }
        divide(octaves.subList(vanishes ? 1 : 0, low), widths, false);
        divide(octaves.subList(low, octaves.size()), widths, true);
    }

    private void divide(List<Octave> octaves, WidthClasses widths, boolean byParts) {
        int best = 0;
        double bestGain = 0;
        double inLanes = 0;
        int frequencies = 0;
        for (int k = 0; k < octaves.size(); k++) {
            Octave octave = octaves.get(k);
            int count = octave.places().length;
            frequencies += count;
            inLanes += SEGMENT_TIME * widths.intervals() * Math.ceil((double) count / FourierSum.LANES)
                    + TERM_TIME * count * widths.terms(octave.base());
            double gain = inLanes - NonuniformFft.time(knots, range, widths.intervals(), octave.fastest(), frequencies);
            if (gain > bestGain) {
                best = k + 1;
                bestGain = gain;
            }
        }
        if (best > 0) {
            transforms.add(new NonuniformFft(knots, range, widths, rates, octaves.subList(0, best), byParts, threads));
        }
        octaves.subList(best, octaves.size()).forEach(this::addBlocks);
    }

    private void addBlocks(Octave octave) {
        int[] places = octave.places();
        for (int from = 0; from < places.length; from += FourierSum.LANES) {
            int[] block = Arrays.copyOfRange(places, from, Math.min(places.length, from + FourierSum.LANES));
            blocks.add(new Octave(octave.exponent(), block, octave.fastest()));
        }
    }

    public void add(List<Accumulator> accumulators) {
        for (NonuniformFft transform : transforms) {
            accumulators.forEach(accumulator ->
                    transform.integrate(accumulator.polynomial(), receiver(accumulator, 1 / range.halfWidth())));
        }
        int lanes =
                blocks.stream().mapToInt(block -> block.places().length).max().orElse(0);
        Parallel.run(blocks.size(), threads, () -> {
            FourierSum sum = new FourierSum(knots, range, form, lanes);
            return number -> {
                Octave block = blocks.get(number);
                sum.choose(rates, block.places(), block.base());
                accumulators.forEach(accumulator ->
                        sum.integrate(accumulator.polynomial(), block.places(), receiver(accumulator, 0)));
            };
        });
    }

    /** Turns integrals against exp(i|kω|x) into those against the kernel. Bounds scale with its height at ω, or at a floor. */
    private Receiver receiver(Accumulator accumulator, double floor) {
        Complex a = form.cosinePart();
        Complex b = form.sinePart();
        return (place, re, im, defectRe, defectIm, bound) -> {
            double sign = rates.sign(place);
            accumulator.add(
                    place,
                    a.re() * re + sign * b.re() * im,
                    a.im() * re + sign * b.im() * im,
                    a.re() * defectRe + sign * b.re() * defectIm,
                    a.im() * defectRe + sign * b.im() * defectIm,
                    bound * SinusoidMoments.height(form, Math.max(floor, rates.high(place)), range));
        };
    }
}
