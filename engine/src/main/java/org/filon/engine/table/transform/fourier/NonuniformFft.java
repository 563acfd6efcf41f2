package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.engine.support.LanePhase;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Octaves.Octave;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.RemainderBound;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/**
 * Integrates a piecewise polynomial p against exp(iωx) by a non-uniform FFT of type 3 (Lee and Greengard, 2005), in time
 * (N + M + XΩ) log XΩ for N intervals over a length X and M frequencies up to Ω. The {@link Spreader} gives values bₗ at points
 * xₗ of step Δ ≤ π/(2Ω), and then, with the {@link FftWindow} φ,
 *
 * <pre>∫ p exp(iωx) dx = Σₗ bₗ exp(iωxₗ) / φ̂(ωΔ).</pre>
 *
 * That sum is interpolated with the same window from one FFT of the bₗ/φ̂(2πl/n), padded to a length n of twice their number.
 * The value and the defect share the FFT as its real and imaginary parts. Immutable.
 */
final class NonuniformFft {
    /** Further from 0 than this many steps, the rounding of x would carry a point too far outside its cell. */
    private static final double FURTHEST = 0x1p46;

    /** The error over the mass spread, before the divisions by φ̂ magnify it. Over twice the worst that was measured. */
    private static final double ROUNDING = 4 * Doubles.EPSILON;

    /** A long range is taken in parts. Each costs an interpolation at every frequency, which this many cells outweigh. */
    private static final int CELLS_FOR_A_FREQUENCY = 16;

    private static final int FEWEST_CELLS_IN_A_PART = 1 << 14;

    /** Neighbouring tiles overlap on the lattice, so threads take the even ones first and then the odd. */
    private static final int COLOURS = 2;

    /** The rough nanoseconds for each interval, each cell and each frequency, and for a transform of any size. */
    private static final double INTERVAL_TIME = 120;

    private static final double CELL_TIME = 170;
    private static final double FREQUENCY_TIME = 70;
    private static final double LEAST_TIME = 50_000;

    /** The sine of the double π is what that lacks. */
    private static final DD TURNS_IN_A_RADIAN =
            DD.ofSum(2 * Math.PI, 2 * Math.sin(Math.PI)).reciprocal();

    private final Interval range;
    private final WidthClasses widths;
    private final Rates rates;
    private final List<Octave> octaves;
    private final int[] places;
    private final boolean byParts;
    private final int threads;
    private final double fastest;
    private final Lattice lattice;
    private final double[][] responses;
    private final LongFft fft;

    /**
     * Plans for the frequencies of some octaves, for which {@link #time} must be finite.
     *
     * @param byParts whether to use ∫ p exp(iωx) dx = (i/ω) ∫ exp(iωx) dp, where p is zero outside the range
     */
    NonuniformFft(
            Knots knots,
            Interval range,
            WidthClasses widths,
            Rates rates,
            List<Octave> octaves,
            boolean byParts,
            int threads) {
        this.range = range;
        this.widths = widths;
        this.rates = rates;
        this.octaves = octaves;
        this.byParts = byParts;
        this.threads = threads;
        places = Octaves.places(octaves);
        fastest = octaves.get(octaves.size() - 1).fastest();
        lattice = Lattice.of(knots, range, fastest);
        responses = Spreader.responses(lattice);
        fft = new LongFft(length(lattice.cell(range.to()) - lattice.cell(range.from()) + 1.0, places.length));
    }

    /** Predicts the nanoseconds. They are infinite if doubles cannot hold the lattice. */
    static double time(Knots knots, Interval range, int intervals, double fastest, int frequencies) {
        double step = Lattice.of(knots, range, fastest).step().hi();
        if (!(Doubles.reach(range) < FURTHEST * step && Double.isFinite(step * step + 1 / (step * step)))) {
            return Double.POSITIVE_INFINITY;
        }
        double cells = 2 * range.halfWidth() / step;
        double parts = Math.ceil(cells / cellsInAPart(length(cells, frequencies)));
        return LEAST_TIME + INTERVAL_TIME * intervals + CELL_TIME * cells + FREQUENCY_TIME * frequencies * parts;
    }

    private static int length(double cells, int frequencies) {
        double most = Math.max(FEWEST_CELLS_IN_A_PART, (double) CELLS_FOR_A_FREQUENCY * frequencies);
        double least = Math.min(LongFft.LONGEST, 2 * (Math.min(cells, most) + FftWindow.WIDTH));
        return 2 * Integer.highestOneBit((int) least - 1);
    }

    private static int cellsInAPart(int length) {
        return length / 2 - FftWindow.WIDTH;
    }

    void integrate(PiecewisePolynomial polynomial, SinusoidSums.Receiver receiver) {
        Route.FFT.count(places.length);
        WidthClasses.Bounds survey = widths.survey(
                polynomial, octaves.stream().mapToDouble(Octave::base).toArray());
        RemainderBound[] remainders = survey.remainders();
        // The rounding of a defect far larger than the value would spoil that, so such a defect is scaled down.
        double unit =
                survey.defectShare() > 1 && survey.defectShare() < Double.POSITIVE_INFINITY ? survey.defectShare() : 1;
        for (int k = 0; k < remainders.length; k++) {
            for (int place : octaves.get(k).places()) {
                receiver.accept(place, 0, 0, 0, 0, remainders[k].at(rates.high(place)));
            }
        }
        long end = lattice.cell(range.to()) + 1;
        int most = cellsInAPart(fft.length());
        for (long cell = lattice.cell(range.from()); cell < end; cell += most) {
            int cells = (int) Math.min(most, end - cell);
            if (edge(cell) < edge(cell + cells)) {
                double[][] data = fft.newData();
                double rounding = ROUNDING * spread(polynomial, cell, cells, unit, data);
                double[] spectrum = fft.transform(data, fft.length() / 4 + FftWindow.WIDTH, threads);
                DD centre = lattice.point(cell + cells / 2);
                int blocks = (places.length - 1) / FourierSum.LANES + 1;
                Parallel.run(blocks, threads, () -> new Gathering(spectrum, centre, rounding, unit, receiver));
            }
        }
    }

    /** Returns a point of the lattice, rounded, or the end of the range if the point lies at or beyond that. */
    private double edge(long j) {
        if (j <= lattice.cell(range.from()) || j > lattice.cell(range.to())) {
            return j <= lattice.cell(range.from()) ? range.from() : range.to();
        }
        return Math.max(range.from(), Math.min(range.to(), lattice.point(j).hi()));
    }

    /** Fills the FFT's data, with the middle of the cells at place 0. Returns the mass, each part magnified as its bₗ are. */
    private double spread(PiecewisePolynomial polynomial, long firstCell, int cells, double unit, double[][] data) {
        Interval part = new Interval(edge(firstCell), edge(firstCell + cells));
        double angle = 2 * Math.PI / fft.length();
        double[] masses = new double[(cells - 1) / Spreader.CELLS + 1];
        for (int colour = 0; colour < Math.min(COLOURS, masses.length); colour++) {
            int firstTile = colour;
            Parallel.run((masses.length + 1 - colour) / COLOURS, threads, () -> {
                Spreader spreader = new Spreader(polynomial, lattice, responses, fastest, byParts);
                return number -> {
                    int tile = COLOURS * number + firstTile;
                    int cell = tile * Spreader.CELLS;
                    int own = Math.min(Spreader.CELLS, cells - cell);
                    double from = edge(firstCell + cell);
                    double to = edge(firstCell + cell + own);
                    if (from < to) {
                        int start = cell + 1 - FftWindow.WIDTH / 2 - cells / 2;
                        int points = own + FftWindow.WIDTH - 1;
                        masses[tile] = spreader.spread(part, from, to, firstCell + cell)
                                * FftWindow.transform(0)
                                / FftWindow.transform(angle * Math.max(-start, start + points - 1));
                        deconvolve(spreader.grid(), start, points, 1 / unit, data);
                    }
                };
            });
        }
        return Arrays.stream(masses).sum();
    }

    private void deconvolve(double[] grid, int start, int points, double ofDefect, double[][] data) {
        double angle = 2 * Math.PI / fft.length();
        for (int j = 0; j < points; j++) {
            double factor = 1 / FftWindow.transform(angle * (start + j));
            fft.add(data, start + j, factor * grid[2 * j], factor * ofDefect * grid[2 * j + 1]);
        }
    }

    /** Reads blocks of frequencies off the FFT of one part of the range. */
    private final class Gathering implements IntConsumer {
        private final double[] spectrum;
        private final DD centre;
        private final double rounding;
        private final double unit;
        private final SinusoidSums.Receiver receiver;
        private final LanePhase phases = new LanePhase(FourierSum.LANES);
        private final double[] high = new double[FourierSum.LANES];
        private final double[] low = new double[FourierSum.LANES];
        private final DD binsInAUnit =
                TURNS_IN_A_RADIAN.multiply(lattice.step()).multiply(fft.length());

        Gathering(double[] spectrum, DD centre, double rounding, double unit, SinusoidSums.Receiver receiver) {
            this.spectrum = spectrum;
            this.centre = centre;
            this.rounding = rounding * FftWindow.transform(0);
            this.unit = unit;
            this.receiver = receiver;
        }

        @Override
        public void accept(int block) {
            int first = block * FourierSum.LANES;
            int[] own = Arrays.copyOfRange(places, first, Math.min(places.length, first + FourierSum.LANES));
            rates.read(own, high, low);
            phases.compute(high, low, own.length, centre.hi(), centre.lo(), fastest);
            for (int k = 0; k < own.length; k++) {
                interpolate(own[k], high[k], low[k], phases.cosine()[k], phases.sine()[k]);
            }
        }

        private void interpolate(int place, double rate, double rateLow, double cos, double sin) {
            // Rounding the position among the bins would turn the phase at the ends of the range by ωX ulps.
            double position = rate * binsInAUnit.hi();
            int bin = (int) position;
            double rest =
                    Fma.productError(rate, binsInAUnit.hi()) + rate * binsInAUnit.lo() + rateLow * binsInAUnit.hi();
            double t = 2 * ((position - bin) + rest) - 1;
            // For the sums V and D of the value and the defect, the FFT holds V + iD at −ω, and V̄ + iD̄ at ω.
            int up = spectrum.length / 2 - 1 + 2 * bin;
            int down = spectrum.length / 2 - 1 - 2 * bin;
            double upRe = 0;
            double upIm = 0;
            double downRe = 0;
            double downIm = 0;
            for (int l = FftWindow.WIDTH / 2 - 1; l >= 0; l--) {
                double even = FftWindow.alternate(FftWindow.piece(l), 0, t * t);
                double odd = t * FftWindow.alternate(FftWindow.piece(l), 1, t * t);
                double after = even + odd;
                double before = even - odd;
                upRe += Fma.plain(after, spectrum[up + 2 + 2 * l], before * spectrum[up - 2 * l]);
                upIm += Fma.plain(after, spectrum[up + 3 + 2 * l], before * spectrum[up + 1 - 2 * l]);
                downRe += Fma.plain(after, spectrum[down - 2 - 2 * l], before * spectrum[down + 2 * l]);
                downIm += Fma.plain(after, spectrum[down - 1 - 2 * l], before * spectrum[down + 1 + 2 * l]);
            }
            double scale = 1 / (FftWindow.transform(rate * lattice.step().hi()) * (byParts ? rate : 1));
            double turnRe = 0.5 * scale * (byParts ? -sin : cos);
            double turnIm = 0.5 * scale * (byParts ? cos : sin);
            double re = downRe + upRe;
            double im = downIm - upIm;
            double defectRe = unit * (downIm + upIm);
            double defectIm = unit * (upRe - downRe);
            receiver.accept(
                    place,
                    re * turnRe - im * turnIm,
                    re * turnIm + im * turnRe,
                    defectRe * turnRe - defectIm * turnIm,
                    defectRe * turnIm + defectIm * turnRe,
                    rounding * scale);
        }
    }
}
