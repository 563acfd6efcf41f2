package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Ode;
import org.filon.api.Wave;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The algebra of sums Σ wⱼ(x) (Aⱼ cos kωx + Bⱼ sin kωx), with one k. An empty list stands for a function of another form. Terms
 * of different k are not kept apart, since 1 − cos ωx would then lose its digits at a low frequency.
 */
final class WeightedSinusoids {
    /** Each term costs a transform of its own. */
    private static final int MOST_TERMS = 4;

    /** The weight 1, which is exact. */
    static final Wave ONE = new Weight(x -> Complex.ONE, x -> 0);

    static final Algebra<List<WeightedSinusoid>> ALGEBRA = new Algebra<>(
            c -> List.of(new WeightedSinusoid(ONE, constant(c))),
            WeightedSinusoids::plus,
            WeightedSinusoids::times,
            terms -> terms.stream().map(WeightedSinusoids::conjugate).toList(),
            terms -> limited(
                    terms.stream().flatMap(term -> realPart(term).stream()).toList()));

    /** A function of x, with its relative error. */
    private record Weight(DoubleFunction<Complex> function, DoubleUnaryOperator error) implements Wave {
        @Override
        public Complex[] values(double x) {
            return new Complex[] {function.apply(x)};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }

        @Override
        public double accuracy(double x) {
            return error.applyAsDouble(x);
        }
    }

    private WeightedSinusoids() {}

    /** Returns a function that ω does not move as the only term. */
    static List<WeightedSinusoid> ofFixed(Operand fixed) {
        return List.of(new WeightedSinusoid(weight(fixed), constant(Complex.ONE)));
    }

    static Wave weight(Operand fixed) {
        return new Weight(x -> fixed.value(x).total(), fixed::accuracy);
    }

    private static Harmonic constant(Complex value) {
        return new Harmonic(value, Complex.ZERO, 0, 0);
    }

    private static List<WeightedSinusoid> limited(List<WeightedSinusoid> terms) {
        return terms.size() <= MOST_TERMS ? terms : List.of();
    }

    private static List<WeightedSinusoid> plus(List<WeightedSinusoid> first, List<WeightedSinusoid> second) {
        if (first.isEmpty() || second.isEmpty() || !rate(first.get(0)).equals(rate(second.get(0)))) {
            return List.of();
        }
        return limited(Stream.concat(first.stream(), second.stream()).toList());
    }

    private static DD rate(WeightedSinusoid term) {
        return HarmonicWave.rate(term.sinusoid()).abs();
    }

    private static List<WeightedSinusoid> times(List<WeightedSinusoid> first, List<WeightedSinusoid> second) {
        List<WeightedSinusoid> products = new ArrayList<>();
        for (WeightedSinusoid one : first) {
            for (WeightedSinusoid other : second) {
                Harmonic product = times(one.sinusoid(), other.sinusoid());
                if (product == null) {
                    return List.of();
                }
                products.add(new WeightedSinusoid(times(one.weight(), other.weight()), product));
            }
        }
        return limited(products);
    }

    /** Returns null unless one is a constant or both are exponentials. Any other product has two rates. */
    private static @Nullable Harmonic times(Harmonic one, Harmonic other) {
        Complex a = one.cosinePart();
        if (one.rate() == 0) {
            return map(other, a::times);
        } else if (other.rate() == 0) {
            return times(other, one);
        } else if (HarmonicWave.direction(one) == 0 || HarmonicWave.direction(other) == 0) {
            return null;
        }
        DD rate = HarmonicWave.rate(one)
                .multiply(HarmonicWave.direction(one))
                .add(HarmonicWave.rate(other).multiply(HarmonicWave.direction(other)));
        Complex product = a.times(other.cosinePart());
        return new Harmonic(product, product.times(Complex.I), rate.hi(), rate.lo());
    }

    private static Wave times(Wave one, Wave other) {
        if (ONE.equals(one) || ONE.equals(other)) {
            return ONE.equals(one) ? other : one;
        }
        return new Weight(
                x -> one.values(x)[0].times(other.values(x)[0]),
                x -> one.accuracy(x) + other.accuracy(x) + Doubles.EPSILON);
    }

    private static WeightedSinusoid conjugate(WeightedSinusoid term) {
        return new WeightedSinusoid(map(term.weight(), Complex::conjugate), map(term.sinusoid(), Complex::conjugate));
    }

    /** Re wS = Re w Re S − Im w Im S. */
    private static List<WeightedSinusoid> realPart(WeightedSinusoid term) {
        UnaryOperator<Complex> re = z -> Complex.real(z.re());
        UnaryOperator<Complex> im = z -> Complex.real(z.im());
        Harmonic form = term.sinusoid();
        WeightedSinusoid first = new WeightedSinusoid(map(term.weight(), re), map(form, re));
        return ONE.equals(term.weight())
                        || (form.cosinePart().im() == 0 && form.sinePart().im() == 0)
                ? List.of(first)
                : List.of(first, new WeightedSinusoid(map(term.weight(), im), map(form, z -> Complex.real(-z.im()))));
    }

    /** The change must take 1 to 1 if the weight may be that. */
    private static Wave map(Wave weight, UnaryOperator<Complex> change) {
        return ONE.equals(weight) ? ONE : new Weight(x -> change.apply(weight.values(x)[0]), weight::accuracy);
    }

    private static Harmonic map(Harmonic form, UnaryOperator<Complex> change) {
        return new Harmonic(
                change.apply(form.cosinePart()), change.apply(form.sinePart()), form.rate(), form.rateLow());
    }
}
