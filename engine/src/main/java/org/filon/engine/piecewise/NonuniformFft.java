package org.filon.engine.piecewise;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.engine.piecewise.Octaves.Octave;
import org.filon.engine.support.Doubles;
import org.filon.engine.sweep.Blocks;
import org.filon.engine.sweep.LanePhase;
import org.filon.special.arithmetic.Fma;

/**
 * Integrates a piecewise polynomial p against exp(iωx) by a non-uniform FFT of type 3 (Lee and Greengard, 2005), in time
 * (N + M + XΩ) log XΩ for N intervals over a length X and M frequencies up to Ω. The {@link Spreader} gives values bₗ on a grid
 * of step Δ ≤ π/(2Ω), and then, with the {@link Window} φ and θ = ωΔ,
 *
 * <pre>∫ p exp(iωx) dx = Σₗ bₗ exp(iθl) / φ̂(θ).</pre>
 *
 * That sum is interpolated with the same window from one FFT of the bₗ/φ̂(2πl/n), padded to a length n of twice their number.
 * The value and the defect share the FFT as its real and imaginary parts. Immutable.
 */
final class NonuniformFft {
    /** Δ has this many bits, and a grid index at most 52 less that, so that every grid point is a double. */
    private static final int STEP_BITS = 6;

    private static final double LARGEST_INDEX = 0x1p46;

    /** The error over the mass spread, before the divisions by φ̂ magnify it. Twice the worst that was measured. */
    private static final double ROUNDING = 4 * Doubles.EPSILON;

    /** A long range is taken in parts. Each costs an interpolation at every frequency, which this many cells outweigh. */
    private static final int CELLS_FOR_A_FREQUENCY = 16;

    private static final int FEWEST_CELLS_IN_A_PART = 1 << 14;
    private static final int TILES_IN_A_BLOCK = 16;

    /** The measured nanoseconds for each interval, each cell and each frequency. */
    private static final double INTERVAL_TIME = 120;

    private static final double CELL_TIME = 170;
    private static final double FREQUENCY_TIME = 70;

    private static final DD TURNS_IN_A_RADIAN =
            DD.ofSum(2 * Math.PI, 2 * Math.sin(Math.PI)).reciprocal();

    private final Interval range;
    private final WidthClasses widths;
    private final double[] omegas;
    private final List<Octave> octaves;
    private final int[] places;
    private final boolean byParts;
    private final int threads;
    private final double fastest;
    private final double step;
    private final LongFft fft;

    /**
     * Plans for the frequencies of some octaves, for which {@link #time} must be finite.
     *
     * @param byParts whether to use ∫ p exp(iωx) dx = (i/ω) ∫ exp(iωx) dp, where p is zero outside the range
     */
    NonuniformFft(
            Interval range, WidthClasses widths, double[] omegas, List<Octave> octaves, boolean byParts, int threads) {
        this.range = range;
        this.widths = widths;
        this.omegas = omegas;
        this.octaves = octaves;
        this.byParts = byParts;
        this.threads = threads;
        places = Octaves.places(octaves);
        fastest = octaves.get(octaves.size() - 1).fastest();
        step = step(range, fastest);
        fft = new LongFft(length(cells(range, step), places.length));
    }

    /** Predicts the nanoseconds. They are infinite if doubles cannot hold the grid. */
    static double time(Interval range, int intervals, double fastest, int frequencies) {
        double step = step(range, fastest);
        if (!(Doubles.reach(range) < LARGEST_INDEX * step && step > Math.sqrt(Double.MIN_NORMAL))
                || step > Math.sqrt(Double.MAX_VALUE)) {
            return Double.POSITIVE_INFINITY;
        }
        double cells = cells(range, step);
        double parts = Math.ceil(cells / cellsInAPart(length(cells, frequencies)));
        return INTERVAL_TIME * intervals + CELL_TIME * (cells + Spreader.CELLS) + FREQUENCY_TIME * frequencies * parts;
    }

    /** The grid is never so coarse that the range fills less than a tile, since short sums round less. */
    private static double step(Interval range, double fastest) {
        double longest = Math.min(Window.BAND / fastest, 2 * range.halfWidth() / (Spreader.CELLS - 2 * Window.WIDTH));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(longest) & -(1L << (53 - STEP_BITS)));
    }

    private static double cells(Interval range, double step) {
        return Math.ceil(range.to() / step) - Math.floor(range.from() / step) + 2;
    }

    private static int length(double cells, int frequencies) {
        double most = Math.max(FEWEST_CELLS_IN_A_PART, (double) CELLS_FOR_A_FREQUENCY * frequencies);
        double least = Math.min(LongFft.LONGEST, 2 * (Math.min(cells, most) + Window.WIDTH));
        return 2 * Integer.highestOneBit((int) least - 1);
    }

    private static int cellsInAPart(int length) {
        return length / 2 - Window.WIDTH;
    }

    void integrate(PiecewisePolynomial polynomial, SinusoidSums.Receiver receiver) {
        RemainderBound[] remainders =
                widths.remainders(polynomial, octaves.stream().mapToDouble(Octave::base).toArray());
        for (int k = 0; k < remainders.length; k++) {
            for (int place : octaves.get(k).places()) {
                receiver.accept(place, 0, 0, 0, 0, remainders[k].at(Math.abs(omegas[place])));
            }
        }
        long cell = (long) Math.floor(range.from() / step);
        // The quotient may have been rounded up to a whole number.
        cell -= cell * step > range.from() ? 1 : 0;
        for (int most = cellsInAPart(fft.length()); cell * step < range.to(); cell += most) {
            Interval part = new Interval(Math.max(range.from(), cell * step), Math.min(range.to(), (cell + most) * step));
            int cells = (int) Math.min(most, Math.floor(part.to() / step) - cell + 1);
            double[] data = new double[2 * fft.length()];
            double rounding = ROUNDING * spread(polynomial, part, cell, cells, data);
            int reach = fft.length() / 4 + Window.WIDTH;
            double[] spectrum = fft.transform(data, reach, threads);
            double centre = (cell + cells / 2) * step;
            Blocks.run(
                    (places.length - 1) / FourierSum.LANES + 1,
                    threads,
                    () -> new Interpolation(spectrum, reach, centre, rounding, receiver));
        }
    }

    /** Fills the FFT's data, with the middle of the cells at place 0. Returns the mass, each part magnified as its bₗ are. */
    private double spread(PiecewisePolynomial polynomial, Interval part, long firstCell, int cells, double[] data) {
        int length = fft.length();
        double angle = 2 * Math.PI / length;
        double[] masses = new double[(cells - 1) / Spreader.CELLS + 1];
        int blocks = (masses.length - 1) / TILES_IN_A_BLOCK + 1;
        // Neighbouring blocks overlap on the grid, so the even ones go first and then the odd.
        for (int parity = 0; parity < Math.min(2, blocks); parity++) {
            int firstBlock = parity;
            Blocks.run((blocks + 1 - parity) / 2, threads, () -> {
                Spreader spreader = new Spreader(polynomial, step, fastest, byParts);
                double[][] grid = new double[2][Spreader.POINTS];
                return number -> {
                    int first = (2 * number + firstBlock) * TILES_IN_A_BLOCK;
                    for (int tile = first; tile < Math.min(masses.length, first + TILES_IN_A_BLOCK); tile++) {
                        int cell = tile * Spreader.CELLS;
                        if ((firstCell + cell) * step >= part.to()) {
                            break;
                        }
                        double mass = spreader.spread(part, firstCell + cell, grid);
                        int start = cell + 1 - Window.WIDTH / 2 - cells / 2;
                        int points = Math.min(Spreader.CELLS, cells - cell) + Window.WIDTH - 1;
                        for (int j = 0; j < points; j++) {
                            double factor = 1 / Window.transform(angle * (start + j));
                            int at = 2 * ((start + j) & (length - 1));
                            data[at] += factor * grid[0][j];
                            data[at + 1] += factor * grid[1][j];
                        }
                        masses[tile] = mass * magnification(angle * Math.max(-start, start + points - 1));
                    }
                };
            });
        }
        return Arrays.stream(masses).sum();
    }

    private static double magnification(double theta) {
        return Window.transform(0) / Window.transform(theta);
    }

    /** Reads blocks of frequencies off the FFT of one part of the range. */
    private final class Interpolation implements IntConsumer {
        private final double[] spectrum;
        private final int zero;
        private final double centre;
        private final double rounding;
        private final SinusoidSums.Receiver receiver;
        private final double[] speeds = new double[FourierSum.LANES];
        private final LanePhase phase = new LanePhase(FourierSum.LANES);
        private final double[] weights = new double[Window.WIDTH];
        private final DD binsInAUnit = TURNS_IN_A_RADIAN.multiply(step * fft.length());

        Interpolation(double[] spectrum, int zero, double centre, double rounding, SinusoidSums.Receiver receiver) {
            this.spectrum = spectrum;
            this.zero = zero;
            this.centre = centre;
            this.rounding = rounding * Window.transform(0);
            this.receiver = receiver;
        }

        @Override
        public void accept(int block) {
            int first = block * FourierSum.LANES;
            int count = Math.min(FourierSum.LANES, places.length - first);
            for (int k = 0; k < count; k++) {
                speeds[k] = Math.abs(omegas[places[first + k]]);
            }
            phase.compute(speeds, count, centre, fastest);
            for (int k = 0; k < count; k++) {
                interpolate(places[first + k], speeds[k], phase.cosine()[k], phase.sine()[k]);
            }
        }

        private void interpolate(int place, double speed, double cos, double sin) {
            // Rounding the position among the bins would turn the phase at the ends of the range by ωX ulps.
            double position = speed * binsInAUnit.hi();
            int bin = (int) position;
            double rest = Fma.productError(speed, binsInAUnit.hi()) + speed * binsInAUnit.lo();
            double t = 2 * ((position - bin) + rest) - 1;
            for (int l = 0; l < Window.WIDTH / 2; l++) {
                double even = Window.alternate(Window.piece(l), 0, t * t);
                double odd = t * Window.alternate(Window.piece(l), 1, t * t);
                weights[Window.WIDTH / 2 + l] = even + odd;
                weights[Window.WIDTH / 2 - 1 - l] = even - odd;
            }
            // With V and D the sums of the value and the defect, the FFT holds V + iD at −ω, and their conjugates so at ω.
            int up = 2 * (zero + bin + 1 - Window.WIDTH / 2);
            int down = 4 * zero - up;
            double upRe = 0;
            double upIm = 0;
            double downRe = 0;
            double downIm = 0;
            for (int l = 0; l < Window.WIDTH; l++) {
                upRe += weights[l] * spectrum[up + 2 * l];
                upIm += weights[l] * spectrum[up + 2 * l + 1];
                downRe += weights[l] * spectrum[down - 2 * l];
                downIm += weights[l] * spectrum[down - 2 * l + 1];
            }
            double scale = 1 / (Window.transform(speed * step) * (byParts ? speed : 1));
            double turnRe = 0.5 * scale * (byParts ? -sin : cos);
            double turnIm = 0.5 * scale * (byParts ? cos : sin);
            double re = downRe + upRe;
            double im = downIm - upIm;
            double defectRe = downIm + upIm;
            double defectIm = upRe - downRe;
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
