package org.filon.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Source;
import org.jspecify.annotations.Nullable;

/**
 * Several amplitudes, to be integrated against one kernel together. Functions share one mesh, and so one call gives them
 * all and counts as one evaluation. Tables on one grid share their moments. Each amplitude gets its own estimate and
 * status, and one that fails does not stop the others. What {@link Amplitude} says of a function holds here too.
 */
public final class Amplitudes {
    /** At the default budget, the samples of this many could already take 8 GB. */
    private static final int MOST = 10_000;

    private final @Nullable Source vector;
    private final List<Amplitude> members;

    private Amplitudes(@Nullable Source vector, List<Amplitude> members) {
        this.vector = vector;
        this.members = members;
    }

    /**
     * Makes real amplitudes of a vector-valued function.
     *
     * @param count how many there are, from 1 to 10,000
     * @param f gives all their values at x; it may return the same array each time
     * @return the amplitudes
     * @throws IllegalArgumentException if the count is out of range; an integral throws it if f gives another number
     */
    public static Amplitudes real(int count, DoubleFunction<double[]> f) {
        Objects.requireNonNull(f, "f");
        Source.Components components = (x, values) -> {
            double[] given = f.apply(x);
            requireLength(given.length, count, x);
            System.arraycopy(given, 0, values, 0, count);
        };
        return new Amplitudes(Source.of(requireCount(count), 1, components), List.of());
    }

    /**
     * Makes complex amplitudes of a vector-valued function.
     *
     * @param count how many there are, from 1 to 10,000
     * @param f gives all their values at x; it may return the same array each time
     * @return the amplitudes
     * @throws IllegalArgumentException if the count is out of range; an integral throws it if f gives another number
     */
    public static Amplitudes complex(int count, DoubleFunction<Complex[]> f) {
        Objects.requireNonNull(f, "f");
        Source.Components components = (x, values) -> {
            Complex[] given = f.apply(x);
            requireLength(given.length, count, x);
            for (int k = 0; k < count; k++) {
                values[2 * k] = given[k].re();
                values[2 * k + 1] = given[k].im();
            }
        };
        return new Amplitudes(Source.of(requireCount(count), 2, components), List.of());
    }

    /** {@return from 1 to 10,000 amplitudes together, which may be functions, tables or both} */
    public static Amplitudes of(List<Amplitude> amplitudes) {
        requireCount(amplitudes.size());
        return new Amplitudes(null, List.copyOf(amplitudes));
    }

    /** {@return how many amplitudes there are} */
    public int size() {
        return vector != null ? vector.amplitudes() : members.size();
    }

    /** Returns the amplitude at a place, or null if it is a component of a vector-valued function. */
    @Nullable
    Amplitude member(int place) {
        return vector != null ? null : members.get(place);
    }

    /** Returns the functions at some places as one. They are all complex if any is. */
    Source functions(List<Integer> places) {
        if (vector != null) {
            return vector;
        }
        List<Source> sources = new ArrayList<>();
        places.forEach(place -> sources.add(members.get(place).source()));
        int parts = sources.stream().mapToInt(Source::parts).max().orElseThrow();
        return Source.of(sources.size(), parts, (x, values) -> {
            for (int k = 0; k < sources.size(); k++) {
                Complex value = sources.get(k).at(x);
                values[parts * k + parts - 1] = value.im();
                values[parts * k] = value.re();
            }
        });
    }

    private static int requireCount(int count) {
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException("there must be from 1 to " + MOST + " amplitudes, not " + count);
        }
        return count;
    }

    private static void requireLength(int length, int count, double x) {
        if (length != count) {
            throw new IllegalArgumentException(
                    "there are " + count + " amplitudes, but the function gave " + length + " values at x = " + x);
        }
    }
}
