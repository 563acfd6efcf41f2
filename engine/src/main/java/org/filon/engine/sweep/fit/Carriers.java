package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Phases;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.special.numerics.Doubles;

/**
 * The carriers of an integral on a band: 1, and the oscillations of h at the critical points of the amplitude and at
 * the kernel's own stationary and singular points.
 *
 * @param list empty if there are too many to fit
 * @param delay the largest of their group delays
 */
record Carriers(List<Carrier> list, double delay) {
    /** A fit costs the cube of their number. This many already take as long as a few thousand integrals. */
    private static final int MOST = 12;

    /** A delay that turns by less than this between ω and 2ω is part of an envelope. */
    private static final double LEAST_RADIANS = 0.125;

    /** Two exponentials that drift apart by fewer radians across the band are one carrier. */
    private static final double LEAST_BEAT = 0.5;

    /** The kernel is read this far beside a critical point at 0. No phase moves, and no integrable power overflows. */
    private static final double BESIDE_ZERO = 0x1p-200;

    /**
     * Finds them.
     *
     * @param byValues whether h and its derivatives are to be preferred to exponentials, where they are as many
     */
    static Carriers of(
            Band band,
            Set<Double> ofAmplitude,
            LineWidth lineWidth,
            SweepContext context,
            KernelRates rates,
            boolean byValues) {
        KernelOnRange kernel = context.kernel();
        double highest = band.sign() * Band.powerOfTwoAbove(band.high());
        Set<Double> points = points(band, ofAmplitude, kernel, context.range());
        List<Carrier> list = new ArrayList<>(List.of(Carrier.ONE));
        double delay = 0;
        for (double x : points.size() > 2 * MOST ? Set.<Double>of() : points) {
            double atHigh = rates.delay(highest, x);
            if (atHigh * Math.abs(highest) < LEAST_RADIANS) {
                continue;
            }
            Phases phases = rates.phases(highest, x)
                    .filter(declared -> 2 * declared.power() == Math.rint(2 * declared.power()))
                    .orElse(null);

            delay = Math.max(delay, Math.max(atHigh, rates.delay(band.octaves().frequency(-1), x)));
            if (phases == null
                    || (byValues && valuesServe(phases, kernel.waves().at(highest), x))) {
                addValues(list, band, x, atHigh, kernel);
                continue;
            }
            for (double theta : phases.coefficients()) {
                Carrier carrier = phases.power() == 1 || theta == 0
                        ? new Carrier.Exponential(theta)
                        : new Carrier.Chirp(band.sign() * theta, (int) (2 * phases.power()));
                if (list.stream().noneMatch(other -> beat(carrier, other, band) < LEAST_BEAT)) {
                    list.add(carrier);
                }
            }
        }

        return points.size() > 2 * MOST || list.size() > MOST
                ? new Carriers(List.of(), lineWidth.delay())
                : new Carriers(list, delay);
    }

    /** Whether h and its derivatives at x can stand for the exponentials, with no more carriers than those. */
    private static boolean valuesServe(Phases phases, Wave wave, double x) {
        long turning =
                phases.coefficients().stream().filter(theta -> theta != 0).count();
        return phases.power() != 1 || (turning > 1 && turning == wave.values(x).length);
    }

    /** Returns the least |ω| at which one of them has turned so many radians. */
    double reach(double radians) {
        double least = list.isEmpty() ? radians / delay : Double.POSITIVE_INFINITY;
        for (Carrier carrier : list) {
            if (carrier instanceof Carrier.Chirp chirp) {
                least = Math.min(least, Math.pow(radians / Math.abs(chirp.coefficient()), 2.0 / chirp.halves()));
            } else {
                least = Math.min(
                        least, radians / (carrier instanceof Carrier.Exponential e ? Math.abs(e.delay()) : delay));
            }
        }
        return least;
    }

    /** Whether they are all exponentials, which have no power of ω in them and cost almost nothing. */
    boolean areExponentials() {
        return list.stream().allMatch(Carrier.Exponential.class::isInstance);
    }

    /**
     * Returns the next double within the range from each critical point, since h may vanish or be infinite at the point
     * itself. A special point that moves with ω, such as a turning point, keeps its phase, and so has the carrier 1.
     */
    private static Set<Double> points(Band band, Set<Double> ofAmplitude, KernelOnRange kernel, Interval range) {
        Set<SpecialPoint> atLow =
                Set.copyOf(kernel.waves().at(band.frequency(-1)).specialPoints());
        Stream<Double> special = kernel.waves().at(band.frequency(1)).specialPoints().stream()
                .filter(point -> range.contains(point.x()) && atLow.contains(point))
                .map(SpecialPoint::x);
        return Stream.concat(special, ofAmplitude.stream())
                .map(x -> x + Math.copySign(Math.max(BESIDE_ZERO, Math.ulp(x)), x < range.to() ? 1 : -1))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the radians by which two carriers drift apart across the band. */
    private static double beat(Carrier one, Carrier other, Band band) {
        if (one instanceof Carrier.Exponential a && other instanceof Carrier.Exponential b) {
            return Math.abs(a.delay() - b.delay()) * (band.high() - band.low());
        }
        return one instanceof Carrier.Chirp a && other instanceof Carrier.Chirp b && a.halves() == b.halves()
                ? Math.abs(a.coefficient() - b.coefficient()) * Math.pow(band.high(), 0.5 * a.halves())
                : Double.POSITIVE_INFINITY;
    }

    /** A real h that gives no derivative is paired with itself a quarter of a turn earlier. */
    private static void addValues(List<Carrier> list, Band band, double x, double delay, KernelOnRange kernel) {
        Complex[] values = kernel.waves().at(band.frequency(1)).values(x);
        for (int derivative = 0; derivative < values.length; derivative++) {
            list.add(new Carrier.OfKernel(kernel.waves(), x, derivative, 0));
        }
        double shift = Doubles.powerOfTwoBelow(2.5 / delay);
        if (values.length == 1 && values[0].im() == 0 && shift < 0.5 * band.low()) {
            list.add(new Carrier.OfKernel(kernel.waves(), x, 0, band.sign() * shift));
        }
    }
}
