package org.filon.kernels.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Phases;
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;

/** The waves exp(iωg(x)) for a user's phase g. The polynomials that stand for g serve every ω, and are kept. */
final class PhaseWaves implements WaveFamily {

    /** The store is emptied when it would pass this many leaves, of about 5 KB each. */
    private static final int MOST_KEPT = 2048;

    /** The change of g over this many ulps of x stands well above the rounding of g, if it matters at all. */
    private static final double SLOPE_ULPS = 16;

    /** On a node this narrow, several samples may round onto a pole, or past a branch point that is no double. */
    private static final double POINT_ULPS = 4096;

    /** A leaf that holds fewer radians is resolved as it stands, by about as many samples as g itself. */
    private static final double SLOW_RADIANS = 1;

    private static final Wave CONSTANT = Sinusoid.exponential(0, 0);

    private final DoubleUnaryOperator g;
    private final Interval range;
    private final PhaseSurvey survey;
    private final List<SpecialPoint> specialPoints;
    private final Map<Interval, PhaseTree> kept = new ConcurrentHashMap<>();
    private final AtomicInteger keptLeaves = new AtomicInteger();

    PhaseWaves(DoubleUnaryOperator g, Interval range) {
        this.g = g;
        this.range = range;
        this.survey = new PhaseSurvey(g, range);
        this.specialPoints = survey.specialPoints();
    }

    @Override
    public Wave at(double omega) {
        return new PhaseWave(omega);
    }

    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        return Optional.of(Phases.linear(g.applyAsDouble(x)));
    }

    /** Bounds the error of g(x): the noise that a fit has found, or the rounding of g and of x. */
    private double noise(double x) {
        double value = g.applyAsDouble(x);
        double step = SLOPE_ULPS * Math.ulp(x);
        double beside = g.applyAsDouble(range.contains(x - step) ? x - step : Math.min(range.to(), x + step));
        double ofX = Double.isFinite(beside) ? 2 * Math.abs(beside - value) / SLOPE_ULPS : 0;
        return Math.max(survey.noise(x), 4 * Math.ulp(value) + ofX);
    }

    private final class PhaseWave implements Wave {
        private final double omega;

        PhaseWave(double omega) {
            this.omega = omega;
        }

        @Override
        public Complex[] values(double x) {
            return new Complex[] {omega == 0 ? Complex.ONE : Phase.ofProduct(omega, g.applyAsDouble(x))};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }

        @Override
        public List<SpecialPoint> specialPoints() {
            return omega == 0 ? List.of() : specialPoints;
        }

        @Override
        public double accuracy(double x) {
            return ofPhaseError(omega == 0 ? 0 : noise(x));
        }

        /** Each panel has its own fit, so that a short one is not burdened with the rounding of g far away. */
        @Override
        public List<Piece> handOver(Interval panel) {
            if (omega == 0) {
                return List.of(Piece.of(CONSTANT, panel));
            }
            PhaseTree known = kept.getOrDefault(panel, survey.core(panel));
            PhaseTree root = known != null ? known : new PhaseTree(g, panel, survey::noise);
            double negligible = negligible(root);
            List<PhaseTree> leaves = root.leaves(node ->
                    node.interval().halfWidth() * ofPhaseError(node.series().noise()) <= negligible);
            if (known == null) {
                keep(root, leaves.size());
            }
            List<Piece> pieces = new ArrayList<>();
            for (PhaseTree leaf : leaves) {
                boolean overflows =
                        leaf.isResolved() && Math.abs(omega) * leaf.fit().rounding() > PhaseTree.LARGEST_ROUNDING;
                if (overflows || (leaf.isLost() && !isPoint(leaf.interval()))) {
                    return Cover.notFinite(panel);
                } else if (leaf.isResolved() && Math.abs(omega) * leaf.fit().variation() > SLOW_RADIANS) {
                    for (PhaseTree.Segment segment : leaf.segments()) {
                        pieces.addAll(Cover.of(segment.phase(), omega, segment.interval(), panel));
                    }
                } else {
                    pieces.add(standing(leaf));
                }
            }
            return pieces;
        }

        /**
         * Returns a half-width times a relative error that does not show in a panel's moments. They are at least
         * its length over the radians that it holds, and share the rounding of its phase.
         */
        private double negligible(PhaseTree root) {
            double radians = Math.max(1, Math.abs(omega) * root.fit().variation());
            return root.interval().halfWidth()
                    / radians
                    * ofPhaseError(0.5 * root.fit().rounding())
                    / 4;
        }

        /** Makes all of h a factor. */
        private Piece standing(PhaseTree node) {
            ChebyshevFit.Approximant series = node.series();
            Complex turn = Phase.ofProduct(omega, series.coefficients()[0]);
            double[] rest = series.coefficients().clone();
            rest[0] = 0;
            double halfWidth = node.interval().halfWidth();
            return Piece.of(CONSTANT, node.interval())
                    .withFactor(offset -> Phase.ofSum(omega * Chebyshev.at(rest, offset / halfWidth - 1), 0)
                            .times(turn))
                    .withAccuracy(ofPhaseError(series.noise()));
        }

        /** The relative error of h for an error in g. No error of phase does worse than 2, not even NaN. */
        private double ofPhaseError(double error) {
            double relative = 4 * Doubles.EPSILON + Math.abs(omega) * error;
            return relative < 2 ? relative : 2;
        }
    }

    private static boolean isPoint(Interval part) {
        return part.to() - part.from() <= POINT_ULPS * Math.ulp(part.middle());
    }

    private void keep(PhaseTree root, int leaves) {
        if (keptLeaves.addAndGet(leaves) > MOST_KEPT) {
            kept.clear();
            keptLeaves.set(leaves);
        }
        kept.put(root.interval(), root);
    }
}
