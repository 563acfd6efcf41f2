package org.filon.testkit;

import static org.filon.testkit.Subject.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;

/** Holds what a {@link WaveFamily} declares against the values of its waves. The engine takes it on trust. */
final class DeclarationCheck {
    /** So many points across the range find a local departure that is a hundredth of it wide. */
    private static final int POINTS = 257;

    /** Rounding λᵠx moves a phase by its size in ulps. This allows 10⁶ radians. */
    private static final double ROUNDING_OF_SCALING = 1e-9;

    /** Phases are read over steps of this many radians, which show an error of a thousandth in any θ. */
    private static final double STEP_RADIANS = 61.8;

    /** A step is at most this share of |ω|ˢ, so that the envelopes hardly change. */
    private static final double LONGEST_STEP = 1e-6;

    /** What they may change by all the same. A wave of order 10⁴ that has yet to turn does, by a hundredth. */
    private static final double CHANGE_OF_ENVELOPE = 0.05;

    private static final Wave ONE = new Wave() {
        @Override
        public Complex[] values(double x) {
            return new Complex[] {Complex.ONE};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }
    };

    private final Subject subject;
    private final WaveFamily family;

    private DeclarationCheck(Subject subject) {
        this.subject = subject;
        family = subject.family();
    }

    static void run(Subject subject) {
        new DeclarationCheck(subject).checkAll();
    }

    private void checkAll() {
        family.asSinusoid().ifPresent(form -> checkTerms("asSinusoid()", List.of(new WeightedSinusoid(ONE, form))));
        if (!family.asWeightedSinusoids().isEmpty()) {
            checkTerms("asWeightedSinusoids()", family.asWeightedSinusoids());
        }
        for (double omega : subject.moderateFrequencies()) {
            family.frequencyScaling().ifPresent(scaling -> checkScaling(scaling, omega));
        }
        subject.highFrequencies().stream().max(Double::compare).ifPresent(omega -> {
            checkPhases(omega);
            if (subject.accepts(-omega)) {
                checkPhases(-omega);
            }
        });
    }

    /** Returns irregular points of the range at which a wave is not singular. */
    private double[] points(Wave wave) {
        Interval range = subject.range();
        return IntStream.range(0, POINTS)
                .mapToDouble(k -> range.from() + 2 * range.halfWidth() * (k + 0.618) / POINTS)
                .filter(x -> isRegular(wave, x))
                .toArray();
    }

    private boolean isRegular(Wave wave, double x) {
        return subject.range().contains(x)
                && wave.specialPoints().stream().noneMatch(point -> point.isSingular() && point.x() == x);
    }

    private void checkTerms(String method, List<WeightedSinusoid> terms) {
        for (double omega : Subject.MODERATE) {
            requireValid(method, omega);
            Wave wave = subject.wave(omega);
            for (double x : points(wave)) {
                Complex claimed = Complex.ZERO;
                double allowed = Double.MIN_NORMAL;
                for (WeightedSinusoid term : terms) {
                    Harmonic form = term.sinusoid();
                    double angle = form.rate() * omega * x;
                    Complex weight = term.weight().values(x)[0];
                    claimed = claimed.plus(weight.times(form.cosinePart()
                            .times(Math.cos(angle))
                            .plus(form.sinePart().times(Math.sin(angle)))));
                    allowed += weight.abs()
                            * (form.cosinePart().abs() + form.sinePart().abs())
                            * (wave.accuracy(x) + term.weight().accuracy(x) + 4 * Math.ulp(1 + Math.abs(angle)));
                }
                requireNear(method, omega, x, claimed, allowed);
            }
        }
    }

    private void checkScaling(Scaling scaling, double omega) {
        String method = "frequencyScaling()";
        requireValid(method, 1e-6 * omega);
        requireValid(method, 1e6 * omega);
        Interval range = subject.range();
        Wave wave = subject.wave(omega);
        // The first factor is so near to 1 that λᵠx stays within a short range far from 0.
        double slight = 1 + 0.5 * range.halfWidth() / Math.max(-range.from(), range.to());
        for (double lambda : new double[] {slight, Math.E}) {
            requireValid(method, lambda * omega);
            Wave faster = subject.wave(lambda * omega);
            double stretch = Math.pow(lambda, scaling.argumentPower());
            DoubleFunction<Complex> claimed =
                    x -> wave.values(stretch * x)[0].times(Math.pow(lambda, scaling.amplitudePower()));
            double[] points = Arrays.stream(points(faster))
                    .filter(x -> isRegular(wave, stretch * x))
                    .toArray();
            double envelope = Arrays.stream(points)
                    .map(x -> claimed.apply(x).abs())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            for (double x : points) {
                double accuracy = ROUNDING_OF_SCALING + faster.accuracy(x) + wave.accuracy(stretch * x);
                requireNear(method, lambda * omega, x, claimed.apply(x), accuracy * envelope + Double.MIN_NORMAL);
            }
        }
    }

    /** In even steps δ of u = |ω|ˢ, the differences h(u + δ) − exp(iθδ) h(u), one for each θ, must leave nothing of h. */
    private void checkPhases(double omega) {
        int sign = omega < 0 ? -1 : 1;
        for (double x : points(subject.wave(omega))) {
            Phases phases = family.phasesAt(x, sign).orElse(null);
            if (phases == null) {
                continue;
            }
            List<Double> thetas = phases.coefficients();
            double u = Math.pow(Math.abs(omega), phases.power());
            double fastest = thetas.stream().mapToDouble(Math::abs).max().orElse(0);
            double step = Math.min(STEP_RADIANS / fastest, LONGEST_STEP * u);
            // One sample more than the differences need, since a real h may vanish at some.
            Complex[] h = new Complex[thetas.size() + 2];
            Arrays.setAll(
                    h,
                    m -> subject.wave(sign * Math.pow(u + m * step, 1 / phases.power()))
                            .values(x)[0]);
            double size = Arrays.stream(h).mapToDouble(Complex::abs).max().orElseThrow();
            for (int k = 0; k < thetas.size(); k++) {
                Complex turn = Complex.polar(1, sign * thetas.get(k) * step);
                for (int m = 0; m + k + 1 < h.length; m++) {
                    h[m] = h[m + 1].minus(turn.times(h[m]));
                }
            }
            double rounding = subject.wave(omega).accuracy(x) + 8 * Math.ulp(fastest * u);
            if (h[0].abs() > (CHANGE_OF_ENVELOPE + Math.scalb(rounding, thetas.size())) * size + Double.MIN_NORMAL) {
                throw subject.failure(
                        omega,
                        "WaveFamily.phasesAt() gives " + phases + " at x = " + x + ", but those phases leave "
                                + brief(h[0].abs() / size)
                                + " of h unexplained. List every phase, or declare none there.");
            }
        }
    }

    private void requireValid(String method, double omega) {
        if (!subject.accepts(omega)) {
            throw subject.failure(omega, "WaveFamily." + method + " speaks for this frequency, but at() refuses it.");
        }
    }

    private void requireNear(String method, double omega, double x, Complex claimed, double allowed) {
        Complex value = subject.wave(omega).values(x)[0];
        if (value.isFinite() && !(claimed.minus(value).abs() <= allowed)) {
            throw subject.failure(
                    omega,
                    "WaveFamily." + method + " gives h(" + x + ") = " + claimed + ", but values() gives " + value
                            + ".");
        }
    }
}
