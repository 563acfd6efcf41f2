package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import org.filon.api.Interval;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.GaussMasses;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;

/**
 * Spreads a piecewise polynomial p onto a {@link Lattice}: bₗ = ∫ p(x) φ(u − l) dx, where u is x counted in steps and φ is the
 * {@link FftWindow}. {@link GaussMasses} replace p, and {@link PointMasses} spreads them. Even intervals lie in only a few ways on the lattice, and add a
 * combination of responses that are computed once. One thread may use an instance.
 */
final class Spreader {
    /** The cells that are spread at once: few enough for the first-level cache. */
    static final int CELLS = 1024;

    /** A sliver of less than this part of its segment's mass is left out. */
    private static final double NEGLIGIBLE = Doubles.EPSILON / 64;

    private final PiecewisePolynomial polynomial;
    private final Lattice lattice;
    private final double[][] responses;
    private final double fastest;
    private final boolean differentiate;
    private final Segment segment = new Segment();
    private final GaussMasses gauss = new GaussMasses();
    private final PointMasses masses = new PointMasses(CELLS);
    private final double[] grid = masses.flush();
    private long firstCell;
    private double totalMass;

    /** The mass between the last even interval's end and its place on the lattice, which the next one nearly cancels. */
    private double sliver;

    /**
     * Prepares for frequencies up to the fastest.
     *
     * @param responses see {@link #responses}
     * @param differentiate whether to spread p′, with a point mass for each jump of p, in place of p
     */
    Spreader(
            PiecewisePolynomial polynomial,
            Lattice lattice,
            double[][] responses,
            double fastest,
            boolean differentiate) {
        this.polynomial = polynomial;
        this.lattice = lattice;
        this.responses = responses;
        this.fastest = fastest;
        this.differentiate = differentiate;
    }

    /**
     * Returns, for each way that an even interval can start within a cell, the bₗ of the powers of t on it. The six of one l
     * stand together.
     */
    static double[][] responses(Lattice lattice) {
        double[][] responses = new double[lattice.cellsInAPeriod() == 0 ? 0 : Lattice.PERIOD][];
        double length = (double) lattice.cellsInAPeriod() / Lattice.PERIOD;
        PointMasses masses = new PointMasses(Lattice.LONGEST_SEGMENT + 2);
        Segment segment = new Segment();
        GaussMasses gauss = new GaussMasses();
        for (int phase = 0; phase < responses.length; phase++) {
            double start = (double) phase / Lattice.PERIOD;
            int points = (int) Math.ceil(start + length) + FftWindow.WIDTH - 1;
            responses[phase] = new double[Segment.TERMS * points];
            for (int k = 0; k < Segment.TERMS; k += 2) {
                Arrays.fill(segment.value, 0);
                Arrays.fill(segment.defect, 0);
                segment.value[k] = 1;
                segment.defect[k + 1] = 1;
                double measure = 0.5 * length * lattice.step().hi();
                masses.add(gauss, gauss.of(segment, false, 0.5 * length * FftWindow.BAND, measure), 0, start, length);
                double[] grid = masses.flush();
                for (int l = 0; l < points; l++) {
                    System.arraycopy(grid, 2 * l, responses[phase], Segment.TERMS * l + k, 2);
                }
                Arrays.fill(grid, 0);
            }
        }
        return responses;
    }

    /** Returns the bₗ of the last call, those of the value and the defect in turn, from l = first + 1 − w/2 on. */
    double[] grid() {
        return grid;
    }

    /** Spreads the part of a range between two points, which lies in the cells from the first on. Returns its mass. */
    double spread(Interval range, double start, double end, long first) {
        Interruption.check();
        Arrays.fill(grid, 0);
        firstCell = first;
        totalMass = 0;
        Knots knots = polynomial.knots();
        double longest = (Lattice.LONGEST_SEGMENT + 1) * lattice.step().hi();
        double value = 0;
        double defect = 0;
        if (differentiate && start > range.from()) {
            int before = knots.intervalBelow(start);
            polynomial.read(before, knots.at(before), start, segment);
            value = Segment.evaluate(segment.value, 1);
            defect = Segment.evaluate(segment.defect, 1);
        }
        double from = start;
        int even = 0;
        for (int i = knots.intervalAbove(from); from < end; ) {
            double knot = knots.at(i + 1);
            double to = knot < end ? knot : end;
            to = to - from > longest ? from + longest : to;
            polynomial.read(i, from, to, segment);
            if (differentiate) {
                // Inside an interval, and all along a spline, a jump would be rounding alone.
                if (from == range.from() || (from == knots.at(i) && !polynomial.isCubicSpline())) {
                    addMass(
                            from,
                            Segment.evaluate(segment.value, -1) - value,
                            Segment.evaluate(segment.defect, -1) - defect);
                }
                value = Segment.evaluate(segment.value, 1);
                defect = Segment.evaluate(segment.defect, 1);
                differentiate(segment.value);
                differentiate(segment.defect);
                addByGauss(1);
            } else if (responses.length > 0 && addEven(i)) {
                even++;
            } else {
                addByGauss(0.5 * segment.width());
            }
            from = to;
            i += to == knot ? 1 : 0;
        }
        Route.EVEN_GRID.count(even);
        addSliver(end);
        if (differentiate && end == range.to()) {
            addMass(end, -value, -defect);
        }
        masses.flush();
        return totalMass;
    }

    private static void differentiate(double[] p) {
        for (int k = 0; k < Segment.TERMS; k++) {
            p[k] = k + 1 < Segment.TERMS ? (k + 1) * p[k + 1] : 0;
        }
    }

    private int home(double x) {
        return (int) Math.max(0, Math.min(CELLS - 1, lattice.cell(x) - firstCell));
    }

    private void addMass(double x, double value, double defect) {
        int home = home(x);
        masses.add(home, lattice.offset(x, (double) (firstCell + home)), value, defect);
        masses.makeRoom();
        totalMass += Math.abs(value);
    }

    private void addSliver(double x) {
        if (sliver != 0) {
            addMass(x, sliver, 0);
            sliver = 0;
        }
    }

    private void addByGauss(double measure) {
        addSliver(segment.from);
        int home = home(segment.from);
        masses.add(
                gauss,
                gauss.of(segment, polynomial.isCubicSpline(), 0.5 * fastest * segment.width(), measure),
                home,
                lattice.offset(segment.from, (double) (firstCell + home)),
                segment.width() / lattice.step().hi());
        totalMass += 2 * measure * Segment.size(segment.value);
    }

    /** Adds the segment if it lies where an even interval i would. Its ends' rounding is corrected to first order. */
    private boolean addEven(int i) {
        double place = lattice.place(i);
        double next = lattice.place(i + 1);
        double left = lattice.offset(segment.from, place);
        double right = lattice.offset(segment.to, next);
        double length = next - place;
        double home = Math.floor(place);
        if (!(Doubles.size(left, right) <= 2 * Lattice.EVEN * length
                && home >= firstCell
                && next <= firstCell + CELLS)) {
            return false;
        }
        double[] p = segment.value;
        double mass = segment.width() * Segment.size(p);
        totalMass += mass;
        sliver -= left * lattice.step().hi() * Segment.evaluate(p, -1);
        if (Math.abs(sliver) > NEGLIGIBLE * mass) {
            addSliver(segment.from);
        }
        sliver = right * lattice.step().hi() * Segment.evaluate(p, 1);
        double shift = (left + right) / length;
        double stretch = (right - left) / length;
        for (int k = 0; k < Segment.TERMS; k++) {
            p[k] -= k * stretch * p[k] + (k + 1 < Segment.TERMS ? (k + 1) * shift * p[k + 1] : 0);
        }
        double[] response = responses[(int) ((place - home) * Lattice.PERIOD)];
        int at = 2 * (int) ((long) home - firstCell);
        combine(p, segment.defect, response, at);
        return true;
    }

    private void combine(double[] p, double[] d, double[] response, int at) {
        double p0 = p[0];
        double p1 = p[1];
        double p2 = p[2];
        double p3 = p[3];
        double p4 = p[4];
        double p5 = p[5];
        double d0 = d[0];
        double d1 = d[1];
        double d2 = d[2];
        double d3 = d[3];
        double d4 = d[4];
        double d5 = d[5];
        for (int l = 0, points = response.length / Segment.TERMS; l < points; l++) {
            int k = Segment.TERMS * l;
            double value = Fma.plain(p3, response[k + 3], Fma.plain(p4, response[k + 4], p5 * response[k + 5]));
            double defect = Fma.plain(d3, response[k + 3], Fma.plain(d4, response[k + 4], d5 * response[k + 5]));
            value = Fma.plain(p0, response[k], Fma.plain(p1, response[k + 1], Fma.plain(p2, response[k + 2], value)));
            defect = Fma.plain(d0, response[k], Fma.plain(d1, response[k + 1], Fma.plain(d2, response[k + 2], defect)));
            grid[at + 2 * l] += value;
            grid[at + 2 * l + 1] += defect;
        }
    }
}
