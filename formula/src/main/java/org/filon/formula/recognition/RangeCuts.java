package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.filon.formula.analysis.Features;
import org.filon.formula.analysis.Magnitudes;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Profile;
import org.filon.formula.analysis.Range;
import org.filon.formula.analysis.StableForm;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Factor.Kind;
import org.filon.special.numerics.LocalExponent;

/**
 * Cuts a subrange where its expansion does not serve: where a factor's argument is not smooth or leaves its kernel's domain,
 * and where terms diverge that need not diverge together. Beside such a point it cuts off the stretch on which the slowest
 * factor turns less than once. There that factor stays in the amplitude, and the next slowest is treated in the same way.
 */
final class RangeCuts {
    /** A factor turns through at most this many radians on the stretch. Beyond it, terms no longer cancel much. */
    private static final double STRETCH = 6;

    /** Cuts avoid round numbers, at which the caller's kernel may have a pole. */
    private static final double UNROUND = 0.9173;

    /** A term this many times the whole integrand costs it two bits, by cancelling against the others. */
    private static final double CANCELLING = 4;

    /** Terms with a power below this cancel too much to be integrated apart. */
    private static final double NEARLY_DIVERGENT = -0.8;

    /** The search for a stretch covers the distances from the reciprocal of this to this. */
    private static final double FAR = 0x1p120;

    private final Graph graph;
    private final Polynomials polynomials;
    private final Function<Node, Features> features;
    private final Subrange subrange;
    private final Range range;
    private final Sum sum;
    private final Set<Factor> factors;
    private final boolean hasKernel;

    /**
     * Prepares for one subrange.
     *
     * @param features gives those of a node on the subrange
     * @param hasKernel whether the caller's kernel multiplies the sum
     */
    RangeCuts(
            Graph graph,
            Polynomials polynomials,
            Function<Node, Features> features,
            Subrange subrange,
            Sum sum,
            boolean hasKernel) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.features = features;
        this.subrange = subrange;
        this.range = subrange.range();
        this.sum = sum;
        this.factors = sum.factors();
        this.hasKernel = hasKernel || factors.stream().anyMatch(factor -> factor.kind() == Kind.NAMED);
    }

    /** Returns the subranges that replace this one, or none if it serves. */
    List<Subrange> subranges() {
        NavigableSet<Double> rough = roughPoints();
        NavigableSet<Double> singular = new TreeSet<>(rough);
        NavigableSet<Double> all = new TreeSet<>();
        for (Map.Entry<Map<Factor, Integer>, Node> term : sum.terms().entrySet()) {
            findDivergences(term.getKey(), term.getValue(), singular, all);
        }
        all.addAll(singular);
        // Starting in the middle halves the number of points that each new subrange has.
        List<Double> order = new ArrayList<>(all);
        Collections.rotate(order, -order.size() / 2);
        for (double point : order) {
            boolean movable = point != 0
                    && subrange.origin() == 0
                    && !subrange.integrand().hasY();
            List<Subrange> subranges = singular.contains(point) && movable
                    ? measuredFrom(point, singular)
                    : around(point, rough.contains(point));
            if (subranges.size() > 1
                    || (subranges.size() == 1 && subranges.get(0).origin() != subrange.origin())) {
                return subranges;
            }
        }
        List<Subrange> subranges = subrange.cutAt(settled(-1), settled(1));
        return subranges.size() > 1 ? subranges : List.of();
    }

    /** Returns where an argument is not smooth, and where that of a Bessel or an Airy function changes sign. */
    private NavigableSet<Double> roughPoints() {
        NavigableSet<Double> points = new TreeSet<>();
        for (Factor factor : factors) {
            Kind kind = factor.kind();
            if (kind != Kind.NAMED && polynomials.degree(factor.shape()) < 0) {
                points.addAll(features.apply(factor.shape()).roughPoints());
            }
            // Where an Airy function does not oscillate, the amplitude is safer from its overflow.
            if (kind.isBessel()
                    || ((kind == Kind.AI || kind == Kind.BI) && !factor.rate().hasOmega())) {
                Profile.zeros(graph, polynomials, factor.shape(), range).stream()
                        .filter(range::surrounds)
                        .forEach(points::add);
            }
        }
        return points;
    }

    /** Adds the singular points, and the other points, near which a term is larger than the whole need be. */
    private void findDivergences(
            Map<Factor, Integer> product, Node amplitude, Set<Double> singular, Set<Double> others) {
        boolean alone = sum.terms().size() == 1;
        if (amplitude.hasOmega()
                || factors.stream().anyMatch(factor -> factor.rate().hasOmega())) {
            // The stretch depends on ω. One term may still serve a sweep, as its kernel knows where it vanishes.
            Features found = features.apply(amplitude);
            if (!alone
                    && (found.isSingularAtZero() || !found.singularPoints().isEmpty())
                    && divergesForAnyOmega(amplitude, found)) {
                throw new Separation.Inseparable();
            }
            return;
        }
        Features found = features.apply(amplitude);
        boolean plain = alone && !hasKernel && List.copyOf(product.values()).equals(List.of(1));
        for (double point : found.singularPoints()) {
            // The engine itself weighs a singular amplitude against a single kernel at the origin.
            boolean known = plain
                    && point == 0
                    && polynomials.degree(factors.iterator().next().shape()) == 1
                    && argumentVanishesAt(point);
            if (!known && outweighs(found, point, x -> 0)) {
                singular.add(point);
            }
        }
        if (!alone) {
            List<Double> points = new ArrayList<>(found.nearlySingularPoints());
            Arrays.stream(range.within(range.from(), 0, range.to())).forEach(points::add);
            // An amplitude that merely decays outweighs at every end, those of new subranges included.
            DoubleUnaryOperator whole = Magnitudes.modulus(graph, subrange.integrand());
            points.stream()
                    .filter(point -> outweighs(found, point, x -> CANCELLING * whole.applyAsDouble(x)))
                    .forEach(others::add);
        }
    }

    /** Whether the only factor's argument vanishes at a point. */
    private boolean argumentVanishesAt(double point) {
        return polynomials.coefficients(factors.iterator().next().shape())[0] == point;
    }

    private boolean divergesForAnyOmega(Node amplitude, Features found) {
        DoubleUnaryOperator modulus = Magnitudes.modulus(graph, amplitude);
        List<Double> points = new ArrayList<>(found.singularPoints());
        points.add(0.0);
        for (double point : points) {
            double near = Math.copySign(Math.max(0x1p-60, 16 * Math.ulp(point)), range.typical() - point);
            if (LocalExponent.of(modulus, point, near, 0x1p10 * near) < NEARLY_DIVERGENT) {

                return true;
            }
        }
        return false;
    }

    /** Unlike a {@link LocalExponent}, this looks at every scale, as a peak needs. It says whether more of ∫ |amplitude| lies close to a point, and above a floor, than at the end of the stretch beside it. */
    private boolean outweighs(Features amplitude, double point, DoubleUnaryOperator floor) {
        DoubleUnaryOperator modulus = Magnitudes.modulus(graph, StableForm.of(amplitude));
        for (int side = -1; side <= 1; side += 2) {
            double length = stretch(point, side);
            double atEnd = length * modulus.applyAsDouble(point + side * length);
            for (double distance = length / 64; distance > 0x1p-60 * length + Math.ulp(point); distance /= 16) {
                double x = point + side * distance;
                double size = modulus.applyAsDouble(x);
                if (distance * size > 0.5 * atEnd && !(size <= floor.applyAsDouble(x))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the length of the stretch on one side of a point, or 0 if no factor is slow there. */
    private double stretch(double point, int side) {
        double longest = 0;
        double room = range.room(point, side);
        double nearest = Math.max(1 / FAR, 4 * Math.ulp(point));
        for (Factor factor : room > 0 ? factors : Set.<Factor>of()) {
            if (factor.kind() == Kind.NAMED || factor.rate().hasOmega()) {
                continue;
            }
            Program angle = new Program(factor.argument(graph), graph.isComplex());
            double start = angle.real(point + side * nearest);
            double length = 0;
            for (double distance = nearest; distance < FAR && length < room; distance *= 2) {
                if (!(Math.abs(angle.real(point + side * Math.min(distance, room)) - start) <= STRETCH)) {
                    break;
                }
                length = distance;
            }
            // The phase must have a limit at the point, and one that the amplitude can hold without losing digits.
            boolean turnable = factor.kind().isSinusoid() && polynomials.degree(factor.shape()) == 1;
            boolean slow = turnable
                    || (Math.abs(start) + STRETCH < Oscillations.LARGE_ANGLE
                            && Math.abs(angle.real(point + 2 * side * nearest) - start) < 0x1p-10);
            longest = Math.max(longest, !slow ? 0 : length >= room ? room : UNROUND * length);
        }
        return longest;
    }

    /** Returns where every phase that has a limit at an infinite end has come close to it, or NaN. */
    private double settled(int side) {
        double cut = Double.NaN;
        double origin = range.typical();
        for (Factor factor : Double.isInfinite(range.room(origin, side)) ? factors : Set.<Factor>of()) {
            if (factor.kind() == Kind.NAMED || factor.rate().hasOmega() || polynomials.degree(factor.shape()) >= 0) {
                continue;
            }
            Program angle = new Program(factor.argument(graph), graph.isComplex());
            double limit = angle.real(origin + side * FAR);
            if (Math.abs(angle.real(origin + side * FAR / 2) - limit) < 0x1p-10) {
                double distance = FAR;
                while (distance > 1 && Math.abs(angle.real(origin + side * distance / 2) - limit) <= STRETCH) {
                    distance /= 2;
                }
                cut = origin + side * distance;
            }
        }
        return cut;
    }

    private List<Subrange> around(double point, boolean rough) {
        double below = stretch(point, -1);
        double above = stretch(point, 1);
        // A pole of the caller's kernel must not become an end, so then only a point with no stretch is cut.
        if (rough && range.surrounds(point) && (!hasKernel || below == 0 || above == 0)) {
            return subrange.cutAt(point);
        }
        return subrange.cutAt(
                below > 0 && below < range.room(point, -1) ? point - below : Double.NaN,
                above > 0 && above < range.room(point, 1) ? point + above : Double.NaN);
    }

    /**
     * Cuts out the neighbourhood of a point, and measures x from the point there. Doubles are dense near zero, as the
     * distance to a singular point needs. Within a factor of two of the point, the new ends are exact.
     */
    private List<Subrange> measuredFrom(double point, NavigableSet<Double> singular) {
        Double before = singular.lower(point);
        Double after = singular.higher(point);
        double reach = 0.5 * UNROUND * Math.abs(point);
        double from = point - Math.min(reach, before == null ? reach : 0.5 * UNROUND * (point - before));
        double to = point + Math.min(reach, after == null ? reach : 0.5 * UNROUND * (after - point));
        List<Subrange> subranges = new ArrayList<>(subrange.cutAt(from, to));
        subranges.replaceAll(part -> {
            if (!part.range().contains(point)) {
                return part;
            }
            Range moved = new Range(part.range().from() - point, part.range().to() - point);
            Node x = polynomials.measuredFrom(graph, point);
            Node integrand = graph.substitute(subrange.integrand(), Operation.X, x);
            return new Subrange(StableForm.at(graph, integrand, 0, moved), moved, point);
        });
        return subranges;
    }
}
