package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;

/**
 * A function on a part as a sum of {@link Mode}s of different phases.
 *
 * @param real whether the function is known to be real, so that the conjugate of each mode is there too
 * @param complete false if a product had too many modes to form
 */
record Modes(List<Mode> list, boolean real, boolean complete) {
    /** Sixteen real factors of unrelated frequencies make this many, which fill some tens of megabytes. */
    private static final int MOST = 1 << 16;

    private static final Modes TOO_MANY = new Modes(List.of(), false, false);

    /** Returns the arithmetic of modes that have this many nodes. */
    static Algebra<Modes> algebra(int count) {
        return new Algebra<>(c -> constant(c, count), Modes::plus, Modes::times, Modes::conjugate, Modes::realPart);
    }

    static Modes constant(Complex value, int count) {
        return of(Mode.constant(DD.ZERO, value, 0, count));
    }

    static Modes of(Mode mode) {
        boolean real = mode.direction() == 0 && Doubles.largest(mode.im(), 0, mode.im().length) == 0;
        return new Modes(List.of(mode), real, true);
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
        return merged(products, real && other.real);
    }

    Modes plus(Modes other) {
        if (!complete || !other.complete || list.size() + other.list.size() > MOST) {
            return TOO_MANY;
        }
        List<Mode> both = new ArrayList<>(list);
        both.addAll(other.list);
        return merged(both, real && other.real);
    }

    Modes conjugate() {
        if (real) {
            return this;
        }
        List<Mode> conjugates = new ArrayList<>(list.size());
        list.forEach(mode -> conjugates.add(mode.conjugate()));
        return new Modes(conjugates, false, complete);
    }

    /** Returns twice the real part. */
    Modes plusConjugate() {
        Modes sum = plus(conjugate());
        return new Modes(sum.list, true, sum.complete);
    }

    Modes realPart() {
        return real
                ? this
                : new Modes(list.stream().map(mode -> mode.times(0.5)).toList(), false, complete).plusConjugate();
    }

    /** Returns the modes to integrate. Of a real function, those are half of them, whose sum has it as its real part. */
    List<Mode> essential() {
        if (!real) {
            return list;
        }
        List<Mode> half = new ArrayList<>();
        for (Mode mode : list) {
            if (mode.direction() > 0) {
                half.add(mode.times(2));
            } else if (mode.direction() == 0) {
                half.add(new Mode(mode.rate(), mode.powers(), mode.re(), new double[mode.im().length], mode.error()));
            }
        }
        return half;
    }

    private static Modes merged(List<Mode> modes, boolean real) {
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
        return new Modes(merged, real, true);
    }
}
