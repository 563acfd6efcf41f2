package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.filon.engine.sweep.matrix.PanelSeries;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the pending frequencies into bands, and chooses how each is fitted. Costs are counted in single integrals, and
 * never timed, so that the plan is the same on every run.
 */
public final class BandPlanner {
    /** The lowest degree of an interpolant. */
    private static final int LOWEST_DEGREE = 32;

    /** A band with fewer frequencies cannot pay for its nodes. */
    public static final int SMALLEST = 2 * LOWEST_DEGREE + 2;

    /** Summing a longer series costs more for each frequency than a second band would. */
    private static final int HIGHEST_DEGREE = 160;

    /** Degrees are multiples of this, which suits the cosine transform. */
    private static final int DEGREE_STEP = 16;

    /**
     * Up to about this many radians ωθ, the integral is interpolated as it stands. The poles of a smooth amplitude still
     * show there, and the envelopes' asymptotic series do not reach rounding.
     */
    private static final double ASYMPTOTIC_RADIANS = 64;

    /** For this factor further up, the envelopes still change fast, and get a band of their own. */
    private static final double NEARLY_ASYMPTOTIC = 16;

    /** A series that falls by so many factors e has reached the noise, given that its bound is 100 times too high. */
    private static final double DECAY_TO_ROUNDING = 29;

    /** It must fall by these many more than the tolerance asks, for the sum of its tail and for values near a zero. */
    private static final double SPARE_DECAY = 10;

    /** The most octaves of an interpolant. A function like 1/(1 + ω²) needs degree 64 across them. */
    private static final int MOST_OCTAVES = 8;

    /** The most octaves of a regression on exponentials. */
    private static final int MOST_ASYMPTOTIC_OCTAVES = 12;

    /** An envelope has these many terms, and more for each unit of the band's half-length in log ω. */
    private static final double LEAST_TERMS = 13;

    /** Where a regression has failed, its envelopes are not yet asymptotic, and start from these many. */
    private static final double LEAST_TERMS_AGAIN = 20;

    /** So do those of a kernel that turns this far by itself, through a fixed factor or a high order. */
    private static final double OWN_RADIANS = 4;

    private static final double TERMS_PER_LENGTH = 2.25;

    /** In powers of ω itself, the singularity at 0 slows a series down. Across an octave it needs 19 terms. */
    private static final double TERMS_PER_LINEAR_LENGTH = 16;

    /** This many complex multiply-adds of a factorisation take about as long as one panel's moments. */
    private static final double PRODUCTS_PER_PANEL = 3000;

    /** A special point of the kernel adds about as much work as this many panels. */
    private static final int PANELS_PER_SPECIAL_POINT = 4;

    /** A band is given up once failed fits have cost this share of its single integrals. */
    private static final double MOST_WASTED = 0.2;

    /** The nodes of a fit may cost this share of what they could save. */
    private static final double STAKE = 2.0 / 3;

    /** In a narrower band, as a share of ω, the nodes next to the ends could round to the same double. */
    private static final double NARROWEST = 1e-11;

    private final SweepContext context;
    private final KernelRates rates;
    private final List<List<PanelSeries>> amplitudes;
    private final Set<Double> criticalPoints;
    private final Map<Band, LineWidth> lineWidths = new HashMap<>();

    /**
     * A fit that is worth trying.
     *
     * @param degree that of an interpolant, or zero for a regression
     * @param spent the cost of the nodes of this fit, and its share of that of the fits that failed before it
     */
    record Plan(Band band, Supplier<Fit> fit, int degree, int frequencies, double spent) {}

    public BandPlanner(SweepContext context, List<List<PanelSeries>> amplitudes, Set<Double> criticalPoints) {
        this.context = context;
        this.amplitudes = amplitudes;
        this.criticalPoints = criticalPoints;
        rates = new KernelRates(context);
    }

    /** Returns the power of two that is nearest to a frequency, which may be infinite. */
    private static double nearestPowerOfTwo(double size) {
        return Double.isFinite(size) ? Doubles.powerOfTwoBelow(Math.sqrt(2) * size) : size;
    }

    /** Plans the first fits of a band that holds all the frequencies of one sign. */
    List<Plan> first(Band whole, Histogram histogram) {
        List<Plan> plans = new ArrayList<>();
        Carriers carriers = carriers(whole, false);
        double asymptotic =
                carriers == null ? Double.POSITIVE_INFINITY : nearestPowerOfTwo(carriers.reach(ASYMPTOTIC_RADIANS));
        for (Band part : whole.isLogarithmic() ? whole.cut(asymptotic) : List.of(whole)) {
            for (Band piece : part.isLogarithmic() ? part.cut(NEARLY_ASYMPTOTIC * asymptotic) : List.of(part)) {
                // An order ν turns an envelope by ν²/2ωθ radians, and the kernel by itself by about ν.
                boolean wide = carriers != null
                        && carriers.areExponentials()
                        && piece.low() >= asymptotic
                        && piece.low() * carriers.delay()
                                >= Math.pow(lineWidth(whole).own(), 2);
                for (Band band : piece.divided(wide ? MOST_ASYMPTOTIC_OCTAVES : MOST_OCTAVES)) {
                    plan(band, 0, false, histogram, plans);
                }
            }
        }
        return plans;
    }

    /** Plans again for the frequencies that a fit left pending because it had not converged. */
    List<Plan> after(Plan failed, Histogram histogram) {
        List<Plan> plans = new ArrayList<>();
        Band band = failed.band();
        int count = histogram.count(band);
        double wasted = failed.spent() / failed.frequencies();
        // Doubling the degree keeps the nodes in hand.
        int degree = 2 * failed.degree();
        if (degree > 0 && degree <= HIGHEST_DEGREE) {
            double spent = wasted * count + failed.degree();
            if (spent <= STAKE * count) {
                plans.add(new Plan(band, () -> new Interpolation(band, degree), degree, count, spent));
            }
        } else if (wasted <= MOST_WASTED) {
            band.halves().forEach(half -> plan(half, wasted, degree == 0, histogram, plans));
        }
        return plans;
    }

    /**
     * Takes the first way that fits and can pay, or else halves the band.
     *
     * @param wasted what failed fits have cost for each frequency
     * @param again whether a regression has failed here. An envelope may then still turn, as that of a high order does far
     *     beyond its turning point, and values of h make better carriers than exponentials.
     */
    private void plan(Band band, double wasted, boolean again, Histogram histogram, List<Plan> plans) {
        int count = histogram.count(band);
        double spent = wasted * count;
        if (LOWEST_DEGREE >= STAKE * count || band.halfLength() < NARROWEST) {
            return;
        }
        Carriers carriers = carriers(band, again);
        if (carriers != null) {
            double leastNodes = lineWidth(band).leastNodes(band);
            double needed = Math.max(
                    LOWEST_DEGREE, Math.max(band.degreeFor(carriers.delay(), decay(lineWidth(band))), leastNodes));
            int degree = rounded(needed);
            if (degree <= HIGHEST_DEGREE && degree <= STAKE * count) {
                plans.add(new Plan(band, () -> new Interpolation(band, degree), degree, count, spent + degree));
                return;
            }
            // Short bands that are sure to converge would take the needed degree in all. This must halve that.
            Plan regression = regression(band, carriers.list(), again, leastNodes, count, spent);
            if (carriers.list().size() > 1 && regression.spent() - spent <= Math.min(STAKE * count, needed / 2)) {
                plans.add(regression);
                return;
            }
            if (!band.isLogarithmic() && needed > STAKE * count) {
                return;
            }
        } else if (!band.isLogarithmic()) {
            return;
        }
        band.halves().forEach(half -> plan(half, wasted, again, histogram, plans));
    }

    private Plan regression(
            Band band, List<Carrier> carriers, boolean again, double leastNodes, int count, double spent) {
        double perLength = band.isLogarithmic() ? TERMS_PER_LENGTH : TERMS_PER_LINEAR_LENGTH;
        boolean turning = again || lineWidth(band).own() > OWN_RADIANS;
        double toRounding = (turning ? LEAST_TERMS_AGAIN : LEAST_TERMS) + perLength * band.halfLength();
        int terms = (int) Math.ceil(toRounding * decay(lineWidth(band)) / DECAY_TO_ROUNDING);
        double unknowns = (double) terms * carriers.size();
        double nodes =
                Math.ceil(Math.max(Regression.OVERSAMPLING * unknowns, (1 + 2 * Regression.MOST_SHIFT) * leastNodes));
        int panels = amplitudes.stream().mapToInt(List::size).max().orElseThrow()
                + PANELS_PER_SPECIAL_POINT
                        * context.kernel()
                                .waves()
                                .at(band.frequency(1))
                                .specialPoints()
                                .size();
        double cost = nodes * (1 + unknowns * unknowns / (PRODUCTS_PER_PANEL * panels));
        return new Plan(band, () -> new Regression(band, carriers, terms, (int) nodes), 0, count, spent + cost);
    }

    /** How many factors e a series must fall for the tolerance, if the integral is of its natural size. */
    private double decay(LineWidth lineWidth) {
        double decay = SPARE_DECAY - Math.log(context.goal().tolerance(lineWidth.size()) / lineWidth.size());
        return decay < DECAY_TO_ROUNDING ? Math.max(decay, SPARE_DECAY) : DECAY_TO_ROUNDING;
    }

    private static int rounded(double degree) {
        return DEGREE_STEP
                * (int) Math.ceil(Math.min(Math.max(degree, LOWEST_DEGREE), 2 * HIGHEST_DEGREE) / DEGREE_STEP);
    }

    private LineWidth lineWidth(Band band) {
        return lineWidths.computeIfAbsent(band.octaves(), octaves -> LineWidth.of(octaves, amplitudes, rates));
    }

    /** Returns null if the kernel refuses a frequency in or near the band. Single integrals then say which. */
    private @Nullable Carriers carriers(Band band, boolean byValues) {
        return SweepContext.probe(() -> Carriers.of(band, criticalPoints, lineWidth(band), context, rates, byValues));
    }
}
