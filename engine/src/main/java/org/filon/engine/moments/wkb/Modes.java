package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.algebra.Value;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * A function on a part, as a constant plus a sum of {@link Mode}s of different phases.
 *
 * @param constant it is kept apart for the reason that a {@link Value}'s is
 * @param real whether the function is known to be real, so that the conjugate of each mode is there too
 * @param complete false if a product had too many modes to form
 */
record Modes(Complex constant, List<Mode> list, boolean real, boolean complete) {
    static final Algebra<Modes> ALGEBRA =
            new Algebra<>(Modes::of, Modes::plus, Modes::times, Modes::conjugate, Modes::realPart);

    /** Sixteen real factors of unrelated frequencies make this many, which fill some tens of megabytes. */
    private static final int MOST = 1 << 16;

    /** Nodes that resolve a function come nearer to its peak than this factor. */
    private static final double MISSED = 4;

    private static final Modes TOO_MANY = new Modes(Complex.ZERO, List.of(), false, false);

    static Modes of(Complex constant) {
        return new Modes(constant, List.of(), constant.im() == 0, true);
    }

    static Modes of(Mode mode) {
        boolean real = mode.direction() == 0 && Doubles.largest(mode.im(), 0, mode.im().length) == 0;
        return new Modes(Complex.ZERO, List.of(mode), real, true);
    }

    static Modes of(List<Mode> modes) {
        return new Modes(Complex.ZERO, modes, false, true);
    }

    Modes times(Modes other) {
        if (!complete || !other.complete || (long) list.size() * other.list.size() > MOST) {
            return TOO_MANY;
        }
        Interruption.check();
        List<Mode> products = new ArrayList<>(list.size() * other.list.size());
        for (Mode first : list) {
            for (Mode second : other.list) {
                products.add(first.times(second));
            }
        }
        addMultiples(other.constant, products);
        other.addMultiples(constant, products);
        return merged(constant.times(other.constant), products, real && other.real);
    }

    private void addMultiples(Complex factor, List<Mode> multiples) {
        for (int m = 0; Doubles.size(factor) != 0 && m < list.size(); m++) {
            multiples.add(list.get(m).times(factor));
        }
    }

    Modes plus(Modes other) {
        if (!complete || !other.complete || list.size() + other.list.size() > MOST) {
            return TOO_MANY;
        }
        List<Mode> both = new ArrayList<>(list);
        both.addAll(other.list);
        return merged(constant.plus(other.constant), both, real && other.real);
    }

    /**
     * Takes a modulus that the function is known to reach. If the nodes have missed that, it is added at one of them, so that
     * no series converges and the part is split.
     */
    Modes reaching(double modulus, int count) {
        double seen = Doubles.size(constant);
        for (int m = 0; modulus > 0 && m < list.size(); m++) {
            seen += Doubles.peak(list.get(m).re(), list.get(m).im());
        }
        if (!(modulus > MISSED * seen && modulus > Double.MIN_NORMAL && Double.isFinite(modulus))) {
            return this;
        }
        Mode spike = Mode.constant(DD.ZERO, Complex.ZERO, 0, count);
        spike.re()[count / 2] = modulus;
        return plus(of(spike));
    }

    Modes conjugate() {
        if (real) {
            return this;
        }
        List<Mode> conjugates = new ArrayList<>(list.size());
        list.forEach(mode -> conjugates.add(mode.conjugate()));
        return new Modes(constant.conjugate(), conjugates, false, complete);
    }

    /** Returns twice the real part. */
    Modes plusConjugate() {
        Modes sum = plus(conjugate());
        return new Modes(sum.constant, sum.list, true, sum.complete);
    }

    Modes realPart() {
        return real ? this : times(of(Complex.real(0.5))).plusConjugate();
    }

    /**
     * Returns the modes to integrate, with the constant among them. Of a real function, those are half of its modes, whose
     * sum has it as its real part.
     *
     * @param count the number of nodes
     */
    List<Mode> essential(int count) {
        List<Mode> all = list;
        if (Doubles.size(constant) != 0 || list.isEmpty()) {
            all = plus(of(Mode.constant(DD.ZERO, constant, Doubles.EPSILON, count))).list;
        }
        if (!real) {
            return all;
        }
        List<Mode> half = new ArrayList<>();
        for (Mode mode : all) {
            if (mode.direction() > 0) {
                half.add(mode.times(Complex.real(2)));
            } else if (mode.direction() == 0) {
                half.add(mode);
            }
        }
        return half;
    }

    private static Modes merged(Complex constant, List<Mode> modes, boolean real) {
        modes.sort(Mode::compareByPhase);
        List<Mode> merged = new ArrayList<>(modes.size());
        for (Mode mode : modes) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).hasPhaseOf(mode)) {
                merged.set(last, merged.get(last).plus(mode));
            } else {
                merged.add(mode);
            }
        }
        return new Modes(constant, merged, real, true);
    }
}
