package org.filon.engine.sweep.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.filon.special.numerics.Doubles;

/**
 * The frequencies with 0 &lt; low ≤ sign · ω ≤ high, mapped to t in [−1, 1]. The map is logarithmic, since an integral behaves
 * like a power of ω towards 0 and towards infinity. It is linear within an octave, where that keeps the digits of a band that
 * is narrow for its distance from zero.
 *
 * @param sign 1 or −1
 */
public record Band(double sign, double low, double high) {
    /** Radii exp σ of Bernstein ellipses. The best is near 1.2 for a hundred radians, and near 4 for a few. */
    private static final double[] ELLIPSES = {1.1, 1.3, 1.6, 2.2, 4};

    boolean isLogarithmic() {
        return high > 2 * low;
    }

    /** Whether both ends are powers of two. The nodes of such bands recur from one sweep to the next. */
    boolean isDyadic() {
        return low == Doubles.powerOfTwoBelow(low) && high == Doubles.powerOfTwoBelow(high);
    }

    static double powerOfTwoAbove(double size) {
        return 2 * Doubles.powerOfTwoBelow(Math.nextDown(size));
    }

    /** Half the band's length in log ω. */
    double halfLength() {

        return 0.5 * (isLogarithmic() ? Math.log(high / low) : Math.log1p((high - low) / low));
    }

    /** The |ω| at t = 0. */
    double centre() {
        return isLogarithmic() ? Math.sqrt(low) * Math.sqrt(high) : 0.5 * low + 0.5 * high;
    }

    boolean contains(double omega) {
        return low <= sign * omega && sign * omega <= high;
    }

    /** Returns the ω at t. */
    public double frequency(double t) {
        double size = isLogarithmic() ? centre() * Math.exp(halfLength() * t) : centre() + 0.5 * (high - low) * t;
        return sign * (t == -1 ? low : t == 1 ? high : Math.max(low, Math.min(high, size)));
    }

    /** Writes the t of the first count frequencies. */
    void coordinates(double[] omega, int count, double[] t) {
        if (isLogarithmic()) {
            double unit = sign / centre();
            double scale = 1 / halfLength();
            for (int k = 0; k < count; k++) {
                t[k] = scale * Math.log(unit * omega[k]);
            }
        } else {
            double scale = 1 / (high - low);
            for (int k = 0; k < count; k++) {
                t[k] = scale * ((sign * omega[k] - low) + (sign * omega[k] - high));
            }
        }
    }

    /**
     * Returns the degree at which the Chebyshev series of exp(iωτ) in t is below exp(−decay). By Bernstein's theorem, term n is
     * below exp(τ max Im ω − nσ) on any ellipse t = cos(θ + iσ), and the best of a few is taken.
     */
    double degreeFor(double delay, double decay) {
        double least = Double.POSITIVE_INFINITY;
        for (double radius : ELLIPSES) {
            double major = 0.5 * (radius + 1 / radius);
            double height = 0.5 * (high - low);
            if (isLogarithmic()) {
                // Im ω is at most centre · exp(s cos θ) · L sinh σ sin θ, with s = L cosh σ, which peaks at this cos θ.
                double s = halfLength() * major;
                double cosine = (Math.sqrt(1 + 4 * s * s) - 1) / (2 * s);
                height = centre() * Math.exp(s * cosine) * halfLength() * Math.sqrt(1 - cosine * cosine);
            }
            least = Math.min(least, (delay * height * (radius - major) + decay) / Math.log(radius));
        }
        return least;
    }

    /** Moves the ends of a logarithmic band out to powers of two. */
    public Band widened() {
        return isLogarithmic() ? octaves() : this;
    }

    /** Returns the whole octaves that hold the band. */
    Band octaves() {
        return new Band(sign, Doubles.powerOfTwoBelow(low), powerOfTwoAbove(high));
    }

    /** Cuts a band whose ends are powers of two into nearly equal parts, of at most so many octaves. */
    List<Band> divided(int mostOctaves) {
        int octaves = Math.getExponent(high) - Math.getExponent(low);
        int parts = (octaves + mostOctaves - 1) / mostOctaves;
        return parts <= 1
                ? List.of(this)
                : IntStream.range(0, parts)
                        .mapToObj(k -> new Band(
                                sign, Math.scalb(low, octaves * k / parts), Math.scalb(low, octaves * (k + 1) / parts)))
                        .toList();
    }

    /** Cuts the band near its centre, at a power of two if it is longer than an octave. */
    List<Band> halves() {
        return cut(isLogarithmic() ? Doubles.powerOfTwoBelow(Math.sqrt(2) * centre()) : centre());
    }

    /** Cuts the band at a size of ω. One outside it leaves it whole. */
    List<Band> cut(double size) {
        return low < size && size < high
                ? List.of(new Band(sign, low, size), new Band(sign, size, high))
                : List.of(this);
    }
}
