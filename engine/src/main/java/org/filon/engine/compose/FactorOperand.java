package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.SinusoidMoments;
import org.filon.engine.recurrence.CheckedWave;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.SingularPoints;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** A named kernel at one frequency, as the function w(y(x)). */
final class FactorOperand implements Operand {
    /** The relative error of a central difference over {@link Argument#DIFFERENCE_STEP}, with room to spare. */
    private static final double OF_DIFFERENCE = 1e-9;

    /** A wave's values say nothing of its frequency once they are this inaccurate. */
    private static final double USELESS = 0.01;

    /** Where in its span a wave's envelope is sampled for a bound. */
    private static final double[] BOUND_POINTS = {-1, -0.7, 0, 0.7, 1};

    private final FactorFamily family;
    private final double omega;
    private final Argument argument;
    private final CheckedWave wave;
    private final @Nullable Harmonic harmonic;
    private final List<SpecialPoint> specialPoints = new ArrayList<>();

    private volatile boolean exhausted;

    FactorOperand(FactorFamily family, double omega) {
        this(family, omega, family.at(omega));
    }

    /** Takes another function of the factor's argument, such as its weight. */
    FactorOperand(FactorFamily family, double omega, CheckedWave wave) {
        this.family = family;
        this.omega = omega;
        this.wave = wave;
        argument = family.argument();
        harmonic = wave.asSinusoid().orElse(null);
        for (SpecialPoint point : SingularPoints.classify(wave)) {
            argument.preimages(point.x()).forEach(x -> specialPoints.add(new SpecialPoint(x, point.kind())));
        }
        specialPoints.addAll(argument.specialPoints());
    }

    Argument argument() {
        return argument;
    }

    CheckedWave wave() {
        return wave;
    }

    private CheckedWave waveOn(double from, double to) {
        Interval image = argument.image();
        return harmonic != null || argument.isAffine() || (image.contains(from) && image.contains(to))
                ? wave
                : family.at(omega, Argument.hull(from, to));
    }

    @Override
    public Value value(double x) {
        DD y = argument.at(DD.of(x));
        if (harmonic != null) {
            return Value.of(harmonic, y);
        }
        if (!y.isFinite()) {
            return Value.of(new Complex(Double.NaN, Double.NaN));
        }
        y = offSingularPoints(y);
        CheckedWave own = waveOn(y.hi(), y.hi());
        return Value.of(
                Sampling.value(own, y.lo() == 0 ? null : own.odeNear(y.hi()).orElse(null), y));
    }

    /** Rounding or underflow can put y on a singular point that x is only close to. */
    private DD offSingularPoints(DD y) {
        double step = Math.max(Math.ulp(y.hi()), Double.MIN_NORMAL);
        return Sampling.isSingular(wave.specialPoints(), y.hi())
                ? DD.of(y.hi() + (y.hi() < argument.image().to() ? step : -step))
                : y;
    }

    @Override
    public double accuracy(double x) {
        double y = offSingularPoints(argument.at(DD.of(x))).hi();
        if (!Double.isFinite(y)) {
            return 2;
        }
        double own = wave.accuracy(y);
        if (argument.isIdentity() || (harmonic != null && argument.isAffine())) {
            return own;
        }
        Ode ode = wave.odeNear(y).orElse(null);
        double rate = ode != null
                ? ode.rate(y)
                : own < USELESS ? Math.abs(Sampling.frequency(wave, y, stepInside(y, Math.abs(y)))) : 0;
        double turn = rate * (argument.isAffine() ? 0.5 * Math.ulp(y) : argument.rounding(x));
        boolean corrected = argument.isAffine() && ode != null;
        return own + (corrected && turn <= Sampling.FURTHEST_TURN ? 0 : turn < 2 ? turn : 2);
    }

    /** Returns a step for differences at y that stays within the values that the kernel was set up for. */
    private double stepInside(double y, double length) {
        Interval image = argument.image();
        return Math.min(Argument.DIFFERENCE_STEP * length, Math.min(y - image.from(), image.to() - y));
    }

    /** Between its special points a wave's envelope is close to monotone, and |h| + |h′|/rate does not dip with h. */
    @Override
    public double bound(Interval part) {
        if (harmonic != null) {
            return SinusoidMoments.height(harmonic, Double.MAX_VALUE, new Interval(0, 1));
        }
        Trace trace = Trace.of(argument, part);
        if (trace == null) {
            return Double.NaN;
        }
        CheckedWave own = waveOn(trace);
        double largest = Sampling.betweenNodes(own, trace);
        for (double t : BOUND_POINTS) {
            double y = Doubles.global(trace.span(), t);
            double inside =
                    Sampling.isSingular(own.specialPoints(), y) ? Doubles.global(trace.span(), 0.98 * t + 0.01) : y;
            Complex[] values = own.values(inside);
            double rate = own.odeNear(inside).map(ode -> ode.rate(inside)).orElse(0.0);
            largest = Math.max(largest, values[0].abs() + (values.length > 1 && rate > 0 ? values[1].abs() / rate : 0));
        }
        return 2 * largest;
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return specialPoints;
    }

    @Override
    public List<Double> essentialSingularities() {
        List<Double> points = new ArrayList<>(0);
        for (SpecialPoint point : argument.specialPoints()) {
            if (point.kind() == SpecialPoint.Kind.NON_INTEGRABLE) {
                points.add(point.x());
            }
        }
        for (SpecialPoint point : wave.specialPoints()) {
            if (point.isSingular()
                    && argument.image().contains(point.x())
                    && SingularPoints.isIrregular(wave, point.x())) {
                points.addAll(argument.preimages(point.x()));
            }
        }
        return points;
    }

    @Override
    public Frequencies frequencies(double x, double length) {
        if (argument.oscillates()) {
            return Frequencies.NONE;
        }
        double y = argument.map().at(x);
        double slope = argument.slope(x, length);
        Frequencies own = ownFrequencies(y, Math.abs(slope) * length);
        double slopeError = argument.isAffine()
                ? Doubles.EPSILON * Math.abs(slope)
                : OF_DIFFERENCE * Math.abs(slope)
                        + argument.rounding(x, y, slope) / (Argument.DIFFERENCE_STEP * length);
        double[] values = new double[own.values().length];
        Arrays.setAll(values, m -> slope * own.values()[m]);
        return new Frequencies(
                values, Math.abs(slope) * own.error() + slopeError * Doubles.largest(own.values(), 0, values.length));
    }

    private Frequencies ownFrequencies(double y, double length) {
        if (harmonic != null) {
            boolean up = Sampling.size(HarmonicWave.coefficient(harmonic, 1)) > 0;
            boolean down = Sampling.size(HarmonicWave.coefficient(harmonic, -1)) > 0;
            double k = harmonic.rate();
            return new Frequencies(up && down ? new double[] {-k, k} : new double[] {up ? k : -k}, 0);
        }
        Ode ode = wave.odeNear(Double.isFinite(y) ? y : 0).orElse(null);
        if (ode != null) {
            CharacteristicRoots roots = CharacteristicRoots.of(ode, y);
            double[] values = new double[ode.order()];
            Arrays.setAll(values, m -> roots.roots()[m].im());
            return new Frequencies(values, Math.max(roots.error(0), roots.error(ode.order() - 1)));
        }
        double step = stepInside(y, length);
        if (!(step > 0 && wave.accuracy(y) < USELESS) || Sampling.isSingular(wave.specialPoints(), y)) {
            return new Frequencies(new double[] {Double.NaN}, 0);
        }
        double frequency = Sampling.frequency(wave, y, step);
        return new Frequencies(new double[] {frequency}, OF_DIFFERENCE * Math.abs(frequency) + wave.accuracy(y) / step);
    }

    @Override
    public @Nullable LocalForm best(Interval part) {
        Trace trace = Trace.of(argument, part);
        if (trace == null) {
            return LocalForm.NOT_FINITE;
        }
        CheckedWave own = waveOn(trace);
        LocalForm form = LocalForms.best(own, trace);
        return form == null ? null : guarded(form, own, trace);
    }

    @Override
    public LocalForm sampled(Interval part) {
        Trace trace = Trace.of(argument, part);
        if (trace == null) {
            return LocalForm.NOT_FINITE;
        }
        CheckedWave own = waveOn(trace);
        return guarded(LocalForms.sampled(own, trace), own, trace);
    }

    private CheckedWave waveOn(Trace trace) {
        return waveOn(trace.span().from(), Math.nextDown(trace.span().to()));
    }

    /** A curved argument needs a grid that resolves it, and no grid may step over a narrow peak of the wave. */
    private LocalForm guarded(LocalForm form, CheckedWave own, Trace trace) {
        int degree = argument.isAffine() ? form.leastDegree() : Math.max(form.leastDegree(), Trace.DEGREE);
        return new LocalForm(form.turns(), degree, nodes -> {
            Modes modes = form.modes().apply(nodes);
            return harmonic != null ? modes : modes.reaching(Sampling.betweenNodes(own, trace), nodes.count());
        });
    }

    /** Returns the kernel's own Chebyshev moments on a part, by whatever means it has. The argument must be affine. */
    MomentVector moments(Interval part, int count, GrowthLimit limit) {
        MomentSource source = new MomentSource(family.bind(any -> wave.wave()), omega);
        MomentVector moments = argument.isIdentity()
                ? source.moments(part, PolynomialBasis.CHEBYSHEV, count, limit)
                : new AffineMoments(wave, argument).of(source, part, count, limit);
        if (source.exhausted()) {
            exhausted = true;
        }
        return moments;
    }

    /** Whether any of those moments were cut short by their budget. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Whether it is a sinusoid that vanishes everywhere, as sin 0x does. */
    boolean isZero() {
        return harmonic != null
                && harmonic.cosinePart().abs() == 0
                && (harmonic.rate() == 0 || harmonic.sinePart().abs() == 0);
    }
}
