package org.filon.kernels.singular;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.IncompleteGamma.Estimate;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;

/** The wave w(x − c) exp(iωx). */
record WeightedWave(PointWeight weight, double centre, double omega) implements Wave {
    /**
     * A singular point counts as far from a panel at this many half-widths. The weight's Chebyshev coefficients then
     * fall like 2⁻ⁿ, so that 65 samples resolve it.
     */
    private static final double FAR = 0.25;

    /** Up to this many radians on each side of a panel's middle, 65 samples resolve exp(iωx). */
    static final double SLOW = 24;

    private static final double EPSILON = Math.ulp(1.0);

    static boolean isFar(double point, Interval panel) {
        double distance = Math.max(panel.from() - point, point - panel.to());
        return distance > 0 && distance >= FAR * panel.halfWidth();
    }

    @Override
    public Complex[] values(double x) {
        return weight.values(DD.ofDifference(x, centre), omega, Phase.ofProduct(omega, x));
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.of(weight.ode(omega).about(centre));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return List.of(new SpecialPoint(centre, weight.kind()));
    }

    @Override
    public double accuracy(double x) {
        return weight.accuracy() + 2 * EPSILON;
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        if (!isFar(centre, panel)) {
            return isSlow(omega, panel) && weight.standsAlone() ? List.of(standing(panel)) : List.of();
        }
        DD start = DD.ofDifference(panel.from(), centre);
        return List.of(Piece.of(Sinusoid.exponential(omega, 0), panel)
                .withFactor(offset -> {
                    DD u = start.add(offset);
                    return Complex.real(weight.at(u.hi(), u.lo()));
                })
                .withAccuracy(accuracy(panel.from())));
    }

    /** Whether exp(iωx) is best made a factor. The recurrence of the weight alone runs forward for every n. */
    static boolean isSlow(double omega, Interval panel) {
        return omega != 0 && Math.abs(omega) * panel.halfWidth() <= SLOW;
    }

    /** exp(iωx) at x = start + offset. */
    static Complex turn(double omega, double start, double offset) {
        DD x = DD.ofSum(start, offset);
        return Phase.ofProduct(omega, 0, x.hi(), x.lo());
    }

    /** Bounds the relative error that the rounding of offsets brings into the integral of a slow {@link #turn}. */
    static double turnAccuracy(double omega, Interval panel) {
        return EPSILON * (2 + 0.5 * Math.abs(omega) * panel.halfWidth());
    }

    private Piece standing(Interval panel) {
        return Piece.of(new WeightedWave(weight, centre, 0), panel)
                .withFactor(offset -> turn(omega, panel.from(), offset))
                .withAccuracy(turnAccuracy(omega, panel));
    }

    /** The moments of (x − c)ᵏ for k below the count, unless the closed forms cancel. */
    Optional<InitialMoments> initialMoments(Interval panel, int count) {
        if (isFar(centre, panel)) {
            return Optional.empty();
        }
        End from = End.at(panel.from(), centre, omega);
        End to = End.at(panel.to(), centre, omega);
        Complex turn = centre == 0 ? Complex.ONE : Phase.ofProduct(omega, centre);
        Complex[] values = new Complex[count];
        double[] errors = new double[count];
        for (int k = 0; k < count; k++) {
            Optional<Estimate> moment = weight.moment(k, from, to);
            if (moment.isEmpty() || !Sum.isInRange(moment.get())) {
                return Optional.empty();
            }
            values[k] = moment.get().value().times(turn);
            errors[k] = moment.get().error() + 2 * EPSILON * values[k].abs();
        }
        return Optional.of(InitialMoments.ofPowers(centre, values, errors));
    }
}
