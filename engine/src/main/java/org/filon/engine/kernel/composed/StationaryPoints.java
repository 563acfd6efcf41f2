package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * Finds, on the way to an open end, the last place where each mode of a composed wave changes its behaviour. No integral may
 * be extrapolated to the end from short of it.
 *
 * <p>A mode's frequency ν is a sum and difference of the factors' local frequencies. At a distance u, it turns by about νu
 * while u doubles. The places are those where νu changes sign, has a minimum or passes 1: a stationary point, one just off
 * the real axis, and the start of a slow beat.
 */
final class StationaryPoints {
    /** The search starts at this distance from the origin, or at its reciprocal from a finite end. */
    private static final double FURTHEST = 0x1p100;

    /** On the way in from infinity, it stops at this distance. Panels that start further in cover every point on them. */
    private static final double NEAREST = 0x1p-20;

    /** Of a product with more modes than this, the others are not followed. */
    private static final int MOST_MODES = 4096;

    /** A frequency within this many times its rounding error is taken to be zero. */
    private static final double SIGNIFICANT = 4;

    /** A minimum counts if νu has risen by this factor since, which rounding cannot do. */
    private static final double RISEN = 2;

    private final Operands operands;
    private final double origin;
    private final int side;
    private final Set<Double> found;

    private StationaryPoints(Operands operands, double origin, int side, Set<Double> found) {
        this.operands = operands;
        this.origin = origin;
        this.side = side;
        this.found = found;
    }

    /** The open ends are the infinite ones, and the essential singularities. */
    static List<SpecialPoint> towardsOpenEnds(Operands operands) {
        Interval range = operands.range();
        Set<Double> found = new TreeSet<>();
        Set<Double> essential = new TreeSet<>();
        operands.list().forEach(operand -> essential.addAll(operand.essentialSingularities()));
        for (int side = -1; side <= 1; side += 2) {
            double end = side < 0 ? range.from() : range.to();
            double other = side < 0 ? range.to() : range.from();
            if (Double.isInfinite(end)) {
                double origin = Double.isFinite(other) ? other : 0;
                new StationaryPoints(operands, origin, side, found)
                        .search(FURTHEST, Math.max(NEAREST, NEAREST * Math.abs(origin)));
            }
            for (double x : essential) {
                double start = Math.max(1 / FURTHEST, Math.ulp(x) / NEAREST);
                if (start < Math.abs(end - x)) {
                    new StationaryPoints(operands, x, side, found).search(start, Math.min(FURTHEST, Math.abs(end - x)));
                }
            }
        }
        return found.stream().map(SpecialPoint::stationary).toList();
    }

    /** Goes from the open end to the other distance by factors of two, and drops each mode at its first change. */
    private void search(double start, double stop) {
        List<Beat> modes = new ArrayList<>();
        boolean inwards = start > stop;
        for (double u = start; inwards ? u >= stop : u < stop; u *= inwards ? 0.5 : 2) {
            Interruption.check();
            double distance = u;
            List<LocalFrequencies> local = new ArrayList<>(operands.list().size());
            operands.list()
                    .forEach(operand -> local.add(LocalFrequencies.of(operand, origin + side * distance, distance)));
            if (u == start) {
                combinations(local).forEach(multiples -> modes.add(new Beat(multiples)));
            }
            modes.removeIf(mode -> mode.changes(local, distance));
            if (modes.isEmpty()) {
                return;
            }
        }
    }

    /** Returns for each mode of the whole how often it takes each frequency of each leaf. */
    private Set<List<Integer>> combinations(List<LocalFrequencies> local) {
        int[] first = new int[local.size() + 1];
        for (int k = 0; k < local.size(); k++) {
            first[k + 1] = first[k] + local.get(k).values().length;
        }
        int places = first[local.size()];
        Algebra<Set<List<Integer>>> algebra = new Algebra<>(
                constant -> Set.of(vector(places, place -> 0)),
                StationaryPoints::union,
                StationaryPoints::sums,
                StationaryPoints::negated,
                set -> union(set, negated(set)));
        return operands.tree().evaluate(algebra, k -> {
            Set<List<Integer>> units = new LinkedHashSet<>();
            IntStream.range(first[k], first[k + 1]).forEach(own -> units.add(vector(places, at -> at == own ? 1 : 0)));
            return units;
        });
    }

    private static List<Integer> vector(int length, IntUnaryOperator entries) {
        Integer[] vector = new Integer[length];
        Arrays.setAll(vector, entries::applyAsInt);
        return Arrays.asList(vector);
    }

    private static Set<List<Integer>> union(Set<List<Integer>> first, Set<List<Integer>> second) {
        Set<List<Integer>> union = new LinkedHashSet<>(first);
        union.addAll(second);
        return union;
    }

    private static Set<List<Integer>> negated(Set<List<Integer>> set) {
        Set<List<Integer>> negated = new LinkedHashSet<>();
        set.forEach(vector -> negated.add(vector(vector.size(), place -> -vector.get(place))));
        return negated;
    }

    private static Set<List<Integer>> sums(Set<List<Integer>> first, Set<List<Integer>> second) {
        Set<List<Integer>> sums = new LinkedHashSet<>();
        for (List<Integer> one : first) {
            Interruption.check();
            for (List<Integer> other : second) {
                if (sums.size() < MOST_MODES) {
                    sums.add(vector(one.size(), place -> one.get(place) + other.get(place)));
                }
            }
        }
        return sums;
    }

    /** One mode of the whole, with the νu that it had at the last distance where that was known. */
    private final class Beat {
        private final int[] multiples;
        private double distance;
        private double turn = Double.NaN;
        private double least = Double.POSITIVE_INFINITY;
        private double distanceOfLeast = Double.NaN;

        Beat(List<Integer> multiples) {
            this.multiples = multiples.stream().mapToInt(m -> m).toArray();
        }

        /** Takes the next distance. If the mode has changed since the last, it declares that one, on the end's side. */
        boolean changes(List<LocalFrequencies> local, double u) {
            double frequency = 0;
            double error = 0;
            int place = 0;
            for (LocalFrequencies leaf : local) {
                for (double value : leaf.values()) {
                    int multiple = multiples[place++];
                    frequency += multiple == 0 ? 0 : multiple * value;
                    error +=
                            multiple == 0 ? 0 : Math.abs(multiple) * (leaf.error() + Doubles.EPSILON * Math.abs(value));
                }
            }
            boolean significant = Math.abs(frequency) > SIGNIFICANT * error;
            if (!Double.isFinite(frequency * u) || !(significant || SIGNIFICANT * error * u < 1)) {
                return false;
            }
            double now = significant ? frequency * u : 0;
            boolean turning = Math.abs(now) > 1;
            if (!Double.isNaN(turn) && (turning != Math.abs(turn) > 1 || (turning && now * turn < 0))) {
                found.add(origin + side * distance);
                return true;
            }
            if (Math.abs(now) < least) {
                // The first known value is no minimum.
                distanceOfLeast = Double.isNaN(turn) ? Double.NaN : distance;
                least = Math.abs(now);
            } else if (turning && Math.abs(now) > RISEN * least && !Double.isNaN(distanceOfLeast)) {
                found.add(origin + side * distanceOfLeast);
                return true;
            }
            distance = u;
            turn = now;
            return false;
        }
    }
}
