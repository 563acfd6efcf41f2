package org.filon.engine.kernel.composed;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Laws;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/** A named kernel that is set up for the values that its argument takes. Its waves are functions of that argument. */
final class FactorFamily implements LeafFamily {
    private final Expression.Factor factor;
    private final Argument argument;
    private final Interval range;
    private final KernelOnRange own;
    private final @Nullable Harmonic sinusoids;

    FactorFamily(Expression.Factor factor, Argument argument) {
        this.factor = factor;
        this.argument = argument;

        range = factor.range() != null ? factor.range() : argument.image();
        own = KernelOnRange.of(factor.wired(), factor.arguments(), range);
        sinusoids = own.sinusoids();
    }

    Argument argument() {
        return argument;
    }

    /** Returns the wave at ω = 1 if the kernel is a sinusoid whose rate is proportional to its frequency. */
    @Nullable
    Harmonic sinusoids() {
        return sinusoids;
    }

    @Override
    public Operand operand(double omega) {
        return new FactorOperand(this, omega);
    }

    @Override
    public boolean isFixed() {
        return factor.frequency().isConstant();
    }

    /** Whether the factor is the kernel at a multiple of ω and a multiple of x, which keeps what the kernel declares. */
    private boolean isMultiple() {
        return factor.frequency().isLinear() && factor.argument().isLinear();
    }

    @Override
    public List<WeightedSinusoid> weightedSinusoids() {
        if (isFixed() || !isMultiple()) {
            return isFixed() ? LeafFamily.super.weightedSinusoids() : List.of();
        }
        DD speed = Fma.product(factor.frequency().scale(), factor.argument().scale());
        if (sinusoids != null) {
            return List.of(new WeightedSinusoid(WeightedSinusoids.ONE, HarmonicWave.faster(sinusoids, speed)));
        }
        return own.weightedSinusoids().stream()
                .map(term -> new WeightedSinusoid(
                        WeightedSinusoids.weight(
                                new FactorOperand(this, 0, new CheckedWave(own.name(), term.weight(), range))),
                        HarmonicWave.faster(term.sinusoid(), speed)))
                .toList();
    }

    @Override
    public Optional<Scaling> scaling() {
        return isMultiple() && !isFixed() ? own.scaling() : Optional.empty();
    }

    /** At the frequency σω, each θ is multiplied by sgn(σ) |σ|ˢ. */
    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        if (isFixed() || !factor.frequency().isLinear()) {
            return isFixed() ? Laws.NO_PHASE : Optional.empty();
        }
        double sigma = factor.frequency().scale().hi();
        double y = argument.at(DD.of(x)).hi();
        return range.contains(y)
                ? own.phasesAt(y, sigma < 0 ? -sign : sign)
                        .map(phases ->
                                Laws.scaled(phases, Math.copySign(Math.pow(Math.abs(sigma), phases.power()), sigma)))
                : Optional.empty();
    }

    CheckedWave at(double omega) {
        DD frequency = factor.frequency().at(DD.of(omega));
        KernelOnRange.requireFrequency(frequency.hi());
        return sinusoids != null
                ? new CheckedWave(own.name(), new HarmonicWave(HarmonicWave.faster(sinusoids, frequency)), range)
                : own.at(frequency.hi());
    }

    /** Returns the wave for values that the survey of a curved argument missed. The kernel may refuse them. */
    CheckedWave at(double omega, Interval values) {
        Interval wider = new Interval(Math.min(range.from(), values.from()), Math.max(range.to(), values.to()));
        return new FactorFamily(factor, new Argument(Substitution.IDENTITY, wider, factor.range())).at(omega);
    }

    /** Returns the kernel in its own variable, with other waves. */
    KernelOnRange bind(WaveFamily family) {
        return new KernelOnRange(own.name(), family, argument.image(), providers());
    }

    Providers providers() {
        return own.providers().at(factor.frequency()::at);
    }

    /** Returns the waves as functions of the argument. */
    KernelOnRange.DerivedFamily waves() {
        return omega -> at(omega).wave();
    }
}
