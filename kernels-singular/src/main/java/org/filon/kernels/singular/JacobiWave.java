package org.filon.kernels.singular;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Beta;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;

/**
 * The wave (x − a)^α (b − x)^β exp(iωx). On the whole range it has closed forms, at high frequency and at ω = 0. Elsewhere the power
 * of a far end is a smooth factor, which leaves the algebraic wave of the near end, or a sinusoid.
 */
record JacobiWave(PowerWeight left, PowerWeight right, Interval range, double omega) implements Wave {
    private static final InitialMomentProvider ALGEBRAIC = new AlgebraicKernel();
    private static final InitialMomentProvider JACOBI = new JacobiKernel();

    @Override
    public Complex[] values(double x) {
        double weight = power(left, range.from(), x, 0) * power(right, range.to(), x, 0);
        return new Complex[] {Phase.ofProduct(omega, x).times(weight)};
    }

    @Override
    public Optional<Ode> ode() {
        return odeNear(range.from());
    }

    /**
     * With u measured from the nearer end, whose exponent is p, and the other end at u = d with exponent q, it is u (d −
     * u) (h′ − iωh) = (p (d − u) − qu) h.
     */
    @Override
    public Optional<Ode> odeNear(double x) {
        boolean isLeft = x - range.from() <= range.to() - x;
        double p = (isLeft ? left : right).alpha();
        double d = isLeft ? range.to() - range.from() : range.from() - range.to();
        Polynomial lower = Polynomial.of(
                Complex.real(-p * d), new Complex(left.alpha() + right.alpha(), -omega * d), Complex.imaginary(omega));
        return Optional.of(Ode.of(lower, Polynomial.real(0, d, -1)).about(isLeft ? range.from() : range.to()));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return List.of(SpecialPoint.singular(range.from()), SpecialPoint.singular(range.to()));
    }

    @Override
    public double accuracy(double x) {
        return left.accuracy() + right.accuracy() + 2 * Math.ulp(1.0);
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        if (WeightedWave.isFar(range.from(), panel) || WeightedWave.isFar(range.to(), panel)) {
            return List.of(piece(panel));
        }
        if (panel.equals(range) && WeightedWave.isSlow(omega, panel)) {
            return List.of(Piece.of(new JacobiWave(left, right, range, 0), panel)
                    .withInitialMoments(JACOBI)
                    .withFactor(offset -> WeightedWave.turn(omega, panel.from(), offset))
                    .withAccuracy(WeightedWave.turnAccuracy(omega, panel)));
        }
        double middle = panel.middle();
        if ((panel.equals(range) && (omega == 0 || JacobiSeries.converges(this)))
                || middle == panel.from()
                || middle == panel.to()) {
            return List.of();
        }
        return List.of(piece(new Interval(panel.from(), middle)), piece(new Interval(middle, panel.to())));
    }

    /** The piece for a part that is far from at least one end. */
    private Piece piece(Interval part) {
        double a = range.from();
        double b = range.to();
        double start = part.from();
        if (WeightedWave.isFar(a, part) && WeightedWave.isFar(b, part)) {
            return Piece.of(Sinusoid.exponential(omega, 0), part)
                    .withFactor(offset -> Complex.real(power(left, a, start, offset) * power(right, b, start, offset)))
                    .withAccuracy(accuracy(start));
        }
        boolean atLeft = !WeightedWave.isFar(a, part);
        boolean slow = WeightedWave.isSlow(omega, part) && (atLeft ? left : right).standsAlone();
        DoubleUnaryOperator other = offset -> power(atLeft ? right : left, atLeft ? b : a, start, offset);
        return Piece.of(new WeightedWave(atLeft ? left : right, atLeft ? a : b, slow ? 0 : omega), part)
                .withInitialMoments(ALGEBRAIC)
                .withFactor(offset -> (slow ? WeightedWave.turn(omega, start, offset) : Complex.ONE)
                        .times(other.applyAsDouble(offset)))
                .withAccuracy(accuracy(start) + (slow ? WeightedWave.turnAccuracy(omega, part) : 0));
    }

    /** The integral of the weight over the whole range, L^(α+β+1) B(α + 1, β + 1). It starts the recurrence at ω = 0. */
    Optional<InitialMoments> mass(int count) {
        double length = range.to() - range.from();
        double value = length
                * power(left, range.from(), range.to(), 0)
                * power(right, range.from(), range.to(), 0)
                * Beta.value(left.alpha() + 1, right.alpha() + 1);
        // Rounding an argument of B moves it by about as many ulps as the arguments are large.
        double error = (12 + 4 * (Math.abs(left.alpha()) + Math.abs(right.alpha()))) * Math.ulp(1.0) * value;
        return count == 1 && error >= Double.MIN_NORMAL && Double.isFinite(value)
                ? Optional.of(InitialMoments.ofPowers(
                        range.from(), new Complex[] {Complex.real(value)}, new double[] {error}))
                : Optional.empty();
    }

    /** |x + offset − end| to the weight's power. */
    private static double power(PowerWeight weight, double end, double x, double offset) {
        DD u = DD.ofDifference(x, end).add(offset);
        return weight.at(u.hi(), u.lo());
    }
}
