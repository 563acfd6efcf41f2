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
import org.filon.api.Piece;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;

/** The waves exp(iωg(x)) for a user's phase g. The polynomials that stand for g serve every ω, and are kept. */
final class PhaseWaves implements WaveFamily {
    /** The store is emptied when it would pass this many segments, of about 5 KB each. */
    private static final int MOST_KEPT = 2048;

    private final DoubleUnaryOperator g;

    /** The range if it is finite, and otherwise a stretch at its finite end or about zero. */
    private final Interval core;

    /** The range, up to any {@link HalfLine#horizon}. */
    private final Interval visible;

    private final PiecewisePhase onCore;
    private final List<SpecialPoint> specialPoints;
    private final Map<Interval, PiecewisePhase> kept = new ConcurrentHashMap<>();
    private final AtomicInteger keptSegments = new AtomicInteger();

    PhaseWaves(DoubleUnaryOperator g, Interval range) {
        boolean hasLeft = Double.isFinite(range.from());
        boolean hasRight = Double.isFinite(range.to());
        double origin = hasLeft ? range.from() : hasRight ? range.to() : 0;
        double step = Math.max(1, 0x1p-20 * Math.abs(origin));
        this.g = g;
        this.core = new Interval(hasLeft ? range.from() : origin - step, hasRight ? range.to() : origin + step);
        this.onCore = new PiecewisePhase(g, core, x -> 0);
        List<Double> points = new ArrayList<>(onCore.slowPoints());
        HalfLine left = hasLeft ? new HalfLine(List.of(), range.from()) : HalfLine.survey(g, origin, -step);
        HalfLine right = hasRight ? new HalfLine(List.of(), range.to()) : HalfLine.survey(g, origin, step);
        points.addAll(left.slowPoints());
        points.addAll(right.slowPoints());
        this.visible = new Interval(left.horizon(), right.horizon());
        this.specialPoints =
                points.stream().sorted().map(SpecialPoint::stationary).toList();
    }

    @Override
    public Wave at(double omega) {
        return new PhaseWave(omega);
    }

    /** Each panel has its own fit, so that a short one is not burdened with the rounding of g far away. */
    private PiecewisePhase on(Interval panel) {
        PiecewisePhase phase = panel.equals(core) ? onCore : kept.get(panel);
        if (phase == null) {
            phase = new PiecewisePhase(g, panel, onCore::noise);
            if (keptSegments.addAndGet(phase.segments().size()) > MOST_KEPT) {
                kept.clear();
                keptSegments.set(phase.segments().size());
            }
            kept.put(panel, phase);
        }
        return phase;
    }

    private final class PhaseWave implements Wave {
        private final double omega;

        PhaseWave(double omega) {
            this.omega = omega;
        }

        @Override
        public Complex[] values(double x) {
            return new Complex[] {
                omega == 0 || !visible.contains(x) ? Complex.ONE : Phase.ofProduct(omega, g.applyAsDouble(x))
            };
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
            if (omega != 0 && !visible.contains(x)) {
                return 2;
            }
            double noise = omega == 0 ? 0 : Math.max(onCore.noise(x), 4 * Math.ulp(g.applyAsDouble(x)));
            return Math.min(2, 4 * Math.ulp(1.0) + Math.abs(omega) * noise);
        }

        @Override
        public List<Piece> handOver(Interval panel) {
            if (omega == 0) {
                return List.of(Piece.of(Sinusoid.exponential(0, 0), panel));
            }
            List<Piece> pieces = new ArrayList<>();
            double from = Math.max(panel.from(), visible.from());
            double to = Math.min(panel.to(), visible.to());
            if (from < to) {
                for (PiecewisePhase.Segment segment : on(new Interval(from, to)).segments()) {
                    pieces.addAll(Cover.of(segment.phase(), omega, segment.interval(), panel));
                }
            }
            if (panel.from() < from) {
                pieces.add(beyond(from, new Interval(panel.from(), Math.min(from, panel.to()))));
            }
            if (to < panel.to()) {
                pieces.add(beyond(to, new Interval(Math.max(to, panel.from()), panel.to())));
            }
            return pieces;
        }

        /** Past a horizon g is taken to rise at least at its mean rate so far. That bounds the moments, by parts. */
        private Piece beyond(double horizon, Interval part) {
            double rate = Math.min(HalfLine.HUGE, Math.abs(omega / (horizon - core.middle())) * HalfLine.HUGE);
            return Piece.of(Sinusoid.exponential(rate, 0), part).withAccuracy(2);
        }
    }
}
