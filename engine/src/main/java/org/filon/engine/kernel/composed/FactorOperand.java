package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.Providers;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.algebra.Value;
import org.filon.engine.kernel.ode.SingularPoints;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** A named kernel at one frequency, as the function w(y(x)). */
public final class FactorOperand implements Operand {

    private final FactorFamily family;
    private final double omega;
    private final Argument argument;
    private final CheckedWave wave;
    private final @Nullable Harmonic harmonic;
    private final List<SpecialPoint> specialPoints = new ArrayList<>();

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

    public Argument argument() {
        return argument;
    }

    public CheckedWave wave() {
        return wave;
    }

    public Providers providers() {
        return family.providers();
    }

    /** Returns the wave for some values of the argument, which its survey may have missed. */
    public CheckedWave waveOn(double from, double to) {
        Interval image = argument.image();
        return harmonic != null || argument.isAffine() || (image.contains(from) && image.contains(to))
                ? wave
                : family.at(omega, Doubles.hull(from, to));
    }

    @Override
    public Value value(double x) {
        DD y = argument.at(DD.of(x));
        if (harmonic != null) {
            return Value.of(harmonic, y);
        }
        if (!y.isFinite()) {
            return Value.of(Doubles.NOT_A_NUMBER);
        }
        y = offSingularPoints(y);
        CheckedWave own = waveOn(y.hi(), y.hi());
        return Value.of(
                WaveValues.value(own, y.lo() == 0 ? null : own.odeNear(y.hi()).orElse(null), y));
    }

    /** Rounding or underflow can put y on a singular point that x is only close to. */
    private DD offSingularPoints(DD y) {
        double step = Math.max(Math.ulp(y.hi()), Double.MIN_NORMAL);
        return SpecialPoints.isSingular(wave.specialPoints(), y.hi())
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
                : Math.abs(LocalFrequencies.measured(this, y, Math.abs(y)).orElse(0));

        double turn = rate * (argument.isAffine() ? 0.5 * Math.ulp(y) : argument.rounding(x));
        boolean corrected = argument.isAffine() && ode != null;
        return own + (corrected && turn <= WaveValues.FURTHEST_TURN ? 0 : turn < 2 ? turn : 2);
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

    /** Whether it is a sinusoid that vanishes everywhere, as sin 0x does. */
    boolean isZero() {
        return harmonic != null
                && harmonic.cosinePart().abs() == 0
                && (harmonic.rate() == 0 || harmonic.sinePart().abs() == 0);
    }
}
