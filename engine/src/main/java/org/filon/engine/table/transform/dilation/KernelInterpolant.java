package org.filon.engine.interpolant.transform.dilation;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.Interruption;
import org.filon.special.numerics.basis.Barycentric;
import org.filon.special.numerics.basis.ChangeOfBasis;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.LinearMap;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DilatedKernel} as polynomials of degree 12, which take a tenth of the time of the function itself. Each quarter
 * of an octave of z is a block of equal pieces, as many as it needs, so that the leading bits of z name its piece. One
 * thread fills the interpolant, and then any may read it.
 */
final class KernelInterpolant {
    private static final int TERMS = 13;

    /** A piece's numbers are its coefficients and then its error. */
    private static final int STRIDE = TERMS + 1;

    /** The bits of a double below its exponent and the two that choose a block. */
    private static final int BLOCK_BITS = 50;

    /** These take 15 MB, and hold 65,000 radians. */
    private static final int MOST_PIECES_IN_A_BLOCK = 1 << 16;

    /** The last coefficients of a resolved piece are below this times the values' own error. */
    private static final double NOISE = 4;

    /** A series that has come down to the rounding in 12 terms falls at least this much at each. */
    private static final double LEAST_FALL = 32;

    /** Chebyshev points, rounded to 24 bits so that their images in a piece are exact. */
    private static final double[] NODES = IntStream.range(0, TERMS)
            .mapToDouble(j -> Math.rint(0x1p24 * Math.cos(Math.PI * (j + 0.5) / TERMS)) * 0x1p-24)
            .toArray();

    /** Takes values at the nodes to Chebyshev coefficients. */
    private static final LinearMap ANALYSIS =
            LinearMap.of(TERMS, values -> new Barycentric(NODES).coefficients(values, ChebyshevGrid.of(TERMS - 1)));

    /**
     * A block of the interpolant.
     *
     * @param bits how many bits of z vary within a piece
     * @param scale the reciprocal of a piece's half-width
     */
    private record Block(int bits, double scale, double[] re, double[] im) {
        int offset(long z) {
            return STRIDE * (int) ((z & ((1L << BLOCK_BITS) - 1)) >>> bits);
        }
    }

    private final DilatedKernel g;
    private final @Nullable Block[] blocks = new Block[1 << (Long.SIZE - 1 - BLOCK_BITS)];
    private boolean complex;

    KernelInterpolant(DilatedKernel g) {
        this.g = g;
    }

    /** Whether any value so far has an imaginary part. */
    boolean isComplex() {
        return complex;
    }

    /** Fills the interpolant between two positive numbers. Returns false if g is not finite and smooth there. */
    boolean cover(double low, double high) {
        if (!(low > Doubles.NEAR_UNDERFLOW && high < 1 / Doubles.NEAR_UNDERFLOW)) {
            return false;
        }
        // The margin is for the rounding of a product that lands on the edge of a block.
        for (int index = index(low * (1 - 8 * Doubles.EPSILON)); index <= index(high); index++) {
            if (blocks[index] == null && (blocks[index] = block(index)) == null) {
                return false;
            }
        }
        return true;
    }

    private static int index(double z) {
        return (int) (Double.doubleToRawLongBits(z) >>> BLOCK_BITS);
    }

    /** Returns the real or the imaginary part of g(z + offset), where the sum is taken exactly. */
    double at(boolean imaginary, double z, double offset) {
        long bits = Double.doubleToRawLongBits(z + offset);
        Block block = Objects.requireNonNull(blocks[(int) (bits >>> BLOCK_BITS)]);
        double centre = Double.longBitsToDouble((bits >>> block.bits << block.bits) | (1L << (block.bits - 1)));
        double t = ((z - centre) + offset) * block.scale;
        double[] c = imaginary ? block.im : block.re;
        int at = block.offset(bits);
        double square = t * t;
        double even = c[at + 12];
        double odd = c[at + 11];
        for (int k = 10; k > 0; k -= 2) {
            even = Fma.plain(even, square, c[at + k]);
            odd = Fma.plain(odd, square, c[at + k - 1]);
        }
        return Fma.plain(Fma.plain(even, t, odd), t, c[at]);
    }

    /** Returns the error of the interpolant near z. */
    double error(double z) {
        Block block = Objects.requireNonNull(blocks[index(z)]);
        return block.re[block.offset(Double.doubleToRawLongBits(z)) + TERMS];
    }

    /** Estimates the radians through which g turns in a unit of z, from the widest piece that resolves it there. */
    double rate(double z) {
        double[] scratch = new double[STRIDE];
        double accuracy = accuracy(z);
        double halfWidth = Math.scalb(1.0, Math.getExponent(z) - 3);
        double centre = Math.rint(z / halfWidth) * halfWidth;
        while (halfWidth > z / (8.0 * MOST_PIECES_IN_A_BLOCK)
                && !(fit(centre, halfWidth, accuracy, 0, scratch, scratch, 0) >= 0)) {
            halfWidth /= 2;
        }
        // A piece resolves a sinusoid up to 0.5 radians either side, and halving leaves it anywhere above half of that.
        return 0.35 / halfWidth;
    }

    private double accuracy(double z) {
        return g.accuracy(z) + 2 * Doubles.EPSILON;
    }

    private @Nullable Block block(int index) {
        double from = Double.longBitsToDouble((long) index << BLOCK_BITS);
        double width = Double.longBitsToDouble((index + 1L) << BLOCK_BITS) - from;
        double accuracy = Math.max(accuracy(from), accuracy(from + width));
        double envelope = 0;
        for (int pieces = 1; pieces <= MOST_PIECES_IN_A_BLOCK; pieces *= 2) {
            double halfWidth = 0.5 * width / pieces;
            double[] re = new double[STRIDE * pieces];
            double[] im = new double[STRIDE * pieces];
            int piece = pieces;
            double peak = 0;
            while (piece > 0 && peak >= 0) {
                piece--;
                peak = fit(from + (2 * piece + 1) * halfWidth, halfWidth, accuracy, envelope, re, im, STRIDE * piece);
                envelope = Math.max(envelope, Math.abs(peak));
            }
            if (!Double.isFinite(envelope + accuracy)) {
                return null;
            }
            if (peak >= 0) {
                return new Block(BLOCK_BITS - Integer.numberOfTrailingZeros(pieces), 1 / halfWidth, re, im);
            }
        }
        return null;
    }

    /**
     * Fits one piece. Returns the largest size of g on it, negated if the piece is not resolved.
     *
     * @param envelope the largest size nearby, which sets the noise of values near a zero
     */
    private double fit(
            double centre, double halfWidth, double accuracy, double envelope, double[] re, double[] im, int at) {
        Interruption.check();
        double[][] values = new double[2][TERMS];
        for (int j = 0; j < TERMS; j++) {
            Complex value = g.at(centre + halfWidth * NODES[j]);
            values[0][j] = value.re();
            values[1][j] = value.im();
        }
        double peak = Doubles.peak(values[0], values[1]);
        double[] sizes = new double[TERMS];
        analyse(values[0], re, at, sizes);
        if (Doubles.largest(values[1], 0, TERMS) != 0) {
            complex = true;
            analyse(values[1], im, at, sizes);
        }
        double tail = sizes[TERMS - 1] + sizes[TERMS - 2] / LEAST_FALL;
        double noise = accuracy * Math.max(peak, envelope);
        // A kernel that scales its frequency rounds that. This moves z by an ulp, and the series stalls there.
        double ofRounding = Doubles.EPSILON * centre / halfWidth * (sizes[1] + 2 * sizes[2]);
        boolean stalls = tail > NOISE * noise && sizes[TERMS - 3] + tail <= NOISE * noise + ofRounding;
        re[at + TERMS] = tail + accuracy * peak + (stalls ? ofRounding : 0) + Doubles.NEAR_UNDERFLOW;
        return stalls || tail <= NOISE * noise + Doubles.NEAR_UNDERFLOW ? peak : -peak;
    }

    /** Writes the coefficients of the powers of t, and adds the sizes of the Chebyshev coefficients. */
    private static void analyse(double[] values, double[] into, int at, double[] sizes) {
        double middle = values[TERMS / 2];
        double[] series = ANALYSIS.apply(values, middle);

        System.arraycopy(ChangeOfBasis.toPowers(series, TERMS), 0, into, at, TERMS);
        into[at] += middle;
        Arrays.setAll(sizes, n -> sizes[n] + Math.abs(series[n]));
    }
}
