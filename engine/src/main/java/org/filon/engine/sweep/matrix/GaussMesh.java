package org.filon.engine.sweep.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Grid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * Fixed nodes for amplitudes that are like a typical one: Gauss points on the panels of its adaptive mesh. They avoid the
 * panels' ends, where an amplitude may jump or be undefined. A fixed rule cannot extrapolate, so towards infinity or a
 * singular point the panels go on until the typical amplitude is negligible.
 *
 * @param shapes the panels from left to right
 */
record GaussMesh(List<PanelMatrix.Shape> shapes) {

    /** The mesh is adapted at this many frequencies, evenly spread through their sizes. */
    private static final int SAMPLED_FREQUENCIES = 9;

    /** An odd degree has no node in the middle, which is where a 0/0 tends to be. */
    private static final int LEAST_DEGREE = 33;

    /** Each further panel is this many times as far out, or as close in. A power of x then needs the least degree. */
    private static final double RATIO = 4;

    /** At most this many panels are added at an end. They take a tail like x^−1.3 below 10⁻¹¹. */
    private static final int MOST_ADDED = 64;

    /** A panel must hold this many doubles, or the rounding of its nodes leaves no digits. */
    private static final double FEWEST_DOUBLES = 0x1p16;

    /** An integral of the typical amplitude: its kernel, and the error that may be neglected. */
    private record Sample(PanelMoments moments, double negligible) {}

    static GaussMesh of(SweepContext context, Sampler typical, double[] omegas) {
        Goal goal = context.goal().withBasis(Basis.CHEBYSHEV);
        Integrator integrator = new Integrator(typical, context.range(), goal);
        List<Sample> samples = new ArrayList<>();
        for (PanelMoments moments : spread(context, omegas)) {
            Outcome outcome = integrator.integrate(moments, 0, SweepContext.MARGIN);
            if (!Double.isFinite(outcome.error())) {
                throw new Refusal("the typical amplitude cannot be integrated: " + outcome.message());
            }
            double tolerance = goal.tolerance(Math.hypot(outcome.re(), outcome.im()));
            samples.add(new Sample(
                    moments,
                    SweepContext.MARGIN * Math.max(tolerance, outcome.status() == Status.OK ? 0 : outcome.error())));
        }
        List<Interpolant> panels = integrator.interpolants(0);
        List<PanelMatrix.Shape> shapes = new ArrayList<>();
        for (int k = 0; k < panels.size(); k++) {
            Interval panel = panels.get(k).panel();
            shapes.add(shape(panel, Math.max(LEAST_DEGREE, panels.get(k).degree() + 1)));
            double left =
                    k == 0 ? context.range().from() : between(panels.get(k - 1).panel(), panel, integrator);
            double right = k == panels.size() - 1
                    ? context.range().to()
                    : between(panel, panels.get(k + 1).panel(), integrator);
            extend(shapes, panels.get(k), left, typical.source(), samples, -1);
            extend(shapes, panels.get(k), right, typical.source(), samples, 1);
        }
        shapes.sort(Comparator.comparingDouble(shape -> shape.panel().from()));
        return new GaussMesh(List.copyOf(shapes));
    }

    /** Returns the kernel at some of the frequencies that it accepts, from the highest down. */
    private static List<PanelMoments> spread(SweepContext context, double[] omegas) {
        List<Double> sorted = Arrays.stream(omegas)
                .boxed()
                .filter(omega -> MomentSource.unlessRefused(context.kernel(), omega) != null)
                .sorted(Comparator.comparingDouble(omega -> -Math.abs(omega)))
                .toList();
        if (sorted.isEmpty()) {
            throw new Refusal("a transform needs at least one frequency that the kernel accepts");
        }
        int count = Math.min(sorted.size(), SAMPLED_FREQUENCIES);
        List<PanelMoments> spread = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double omega = sorted.get((int) (k * (sorted.size() - 1L) / Math.max(1, count - 1)));
            spread.add(new PanelMoments(new MomentSource(context.kernel(), omega)));
        }
        return spread;
    }

    /** Returns the joint of two panels, or the singular point in the gap between them. */
    private static double between(Interval left, Interval right, Integrator integrator) {
        return integrator.singularPoints().stream()
                .filter(x -> left.to() <= x && x <= right.from())
                .findFirst()
                .orElse(0.5 * left.to() + 0.5 * right.from());
    }

    /** Adds panels on one side of the last, towards a limit, until two in a row are negligible and show the trend. */
    private static void extend(
            List<PanelMatrix.Shape> shapes, Interpolant last, double limit, Source f, List<Sample> samples, int side) {
        double edge = side < 0 ? last.panel().from() : last.panel().to();
        double length = 2 * last.panel().halfWidth();
        int negligible = isNegligible(last.panel(), last.peak(), samples) ? 1 : 0;
        for (int added = 0; edge != limit && negligible < 2 && added < MOST_ADDED; added++) {
            length = Math.max(RATIO * length, (RATIO - 1) * side * edge);
            double next = Double.isFinite(limit) ? limit + (edge - limit) / RATIO : edge + side * length;
            if (next == edge || !Double.isFinite(next)) {
                return;
            }
            PanelMatrix.Shape shape = shape(new Interval(Math.min(edge, next), Math.max(edge, next)), LEAST_DEGREE);
            double peak = Arrays.stream(nodes(shape))
                    .mapToObj(f::at)
                    .mapToDouble(Complex::abs)
                    .max()
                    .orElse(0);
            if (Doubles.ulpsAcross(shape.panel()) < FEWEST_DOUBLES || !Double.isFinite(peak)) {
                return;
            }
            shapes.add(shape);
            negligible = isNegligible(shape.panel(), peak, samples) ? negligible + 1 : 0;
            edge = next;
        }
    }

    private static boolean isNegligible(Interval panel, double peak, List<Sample> samples) {
        return peak == 0
                || samples.stream()
                        .allMatch(sample -> peak * sample.moments.kernel().scale(panel) <= sample.negligible);
    }

    private static PanelMatrix.Shape shape(Interval panel, int degree) {
        return new PanelMatrix.Shape(panel, PolynomialBasis.LEGENDRE, degree, degree + 1 + PanelError.LOOK_AHEAD);
    }

    private static double[] nodes(PanelMatrix.Shape shape) {
        double[] grid = shape.basis().grid(shape.degree()).nodes();
        double[] nodes = new double[grid.length];
        Arrays.setAll(nodes, j -> Doubles.global(shape.panel(), grid[grid.length - 1 - j]));
        return nodes;
    }

    int size() {
        return shapes.stream().mapToInt(shape -> shape.degree() + 1).sum();
    }

    double[] nodes() {
        return shapes.stream()
                .flatMapToDouble(shape -> Arrays.stream(nodes(shape)))
                .toArray();
    }

    /** Returns the series that take these values at the nodes. */
    List<PanelSeries> interpolate(double[] re, double @Nullable [] im) {
        List<PanelSeries> all = new ArrayList<>(shapes.size());
        int first = 0;
        for (PanelMatrix.Shape shape : shapes) {
            Grid grid = shape.basis().grid(shape.degree());
            int count = shape.degree() + 1;
            double[] valuesRe = backwards(re, first, count);
            double[] valuesIm = im == null ? null : backwards(im, first, count);
            double peak = Doubles.peak(valuesRe, valuesIm);
            double[] seriesRe = grid.coefficients(valuesRe);
            double[] seriesIm = valuesIm == null ? null : grid.coefficients(valuesIm);
            double[] sizes = new double[count];
            double slope = 0;
            for (int n = 0; n < count; n++) {
                sizes[n] = Doubles.size(seriesRe[n], seriesIm == null ? 0 : seriesIm[n]);
                slope += n * sizes[n];
            }
            // Rounding a node moves the value by up to this.
            double jitter = slope
                    * Doubles.EPSILON
                    * Doubles.reach(shape.panel())
                    / shape.panel().halfWidth();
            all.add(new PanelSeries(
                    shape.panel(), seriesRe, seriesIm, sizes, peak, SeriesTail.of(sizes, peak, jitter), true));
            first += count;
        }
        return all;
    }

    private static double[] backwards(double[] values, int first, int count) {
        double[] turned = new double[count];
        for (int j = 0; j < count; j++) {
            turned[j] = values[first + count - 1 - j];
        }
        return turned;
    }
}
