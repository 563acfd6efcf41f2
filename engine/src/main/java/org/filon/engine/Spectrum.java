package org.filon.engine;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.sweep.results.SweepResults;

/** The integrals of one amplitude at many frequencies, in the order that the frequencies were given. Immutable. */
public final class Spectrum implements Iterable<Integral> {
    private final List<SweepResults> chunks;
    private final int chunkLength;
    private final int size;
    private final double sign;
    private final int evaluations;

    Spectrum(List<SweepResults> chunks, boolean reversed, int evaluations) {
        this.chunks = chunks;
        this.evaluations = evaluations;
        chunkLength = chunks.get(0).omega().length;
        size = (chunks.size() - 1) * chunkLength + chunks.get(chunks.size() - 1).omega().length;
        sign = reversed ? -1 : 1;
    }

    /**
     * Gathers integrals that were found in another way, as by adding up several sweeps.
     *
     * @param omegas the frequencies
     * @param integrals one for each frequency
     * @param standardDeviations one for each frequency, or none at all
     * @param evaluations how many times the amplitudes were called in all
     * @return the spectrum
     * @throws IllegalArgumentException if the lengths differ
     */
    public static Spectrum of(double[] omegas, List<Integral> integrals, double[] standardDeviations, int evaluations) {
        if (integrals.size() != omegas.length
                || (standardDeviations.length != 0 && standardDeviations.length != omegas.length)) {
            throw new IllegalArgumentException("a spectrum needs one integral, and any deviation, for each frequency");
        }
        SweepResults chunk = new SweepResults(omegas, 0, omegas.length);
        for (int index = 0; index < omegas.length; index++) {
            Integral integral = integrals.get(index);
            chunk.set(index, integral.value().re(), integral.value().im(), integral.error(), integral.status(), "");
            chunk.explain(index, integral.message());
        }

        if (standardDeviations.length > 0) {
            chunk.setDeviations(standardDeviations.clone());
        }
        return new Spectrum(List.of(chunk), false, evaluations);
    }

    /** {@return the number of frequencies} */
    public int size() {
        return size;
    }

    /** {@return the frequency at this place} */
    public double omega(int index) {
        return chunk(index).omega()[index % chunkLength];
    }

    /** {@return the integral at this place; its evaluations are those of the whole sweep} */
    public Integral get(int index) {
        SweepResults chunk = chunk(index);
        int place = index % chunkLength;
        // Adding to zero leaves no negative zeros.
        Complex value = new Complex(0 + sign * chunk.re()[place], 0 + sign * chunk.im()[place]);
        return new Integral(value, chunk.error()[place], evaluations, chunk.status(place), chunk.message(place));
    }

    /** {@return how many times the amplitude has been called, for all the frequencies together} */
    public int evaluations() {
        return evaluations;
    }

    /**
     * Gives the noise of an integral of samples that have standard deviations of their own. It is no part of the error
     * estimate.
     *
     * @param index the place
     * @return the standard deviation of the integral there, or if it is complex the root of the sum of its parts'
     *     variances; empty for any other amplitude
     */
    public OptionalDouble standardDeviation(int index) {
        return chunk(index).deviation(index % chunkLength);
    }

    @Override
    public Iterator<Integral> iterator() {
        return IntStream.range(0, size).mapToObj(this::get).iterator();
    }

    /** {@return the frequencies, in a new array} */
    public double[] omegas() {
        return column(SweepResults::omega);
    }

    /** {@return the real parts of the integrals, in a new array} */
    public double[] real() {
        return directed(column(SweepResults::re));
    }

    /** {@return the imaginary parts of the integrals, in a new array} */
    public double[] imaginary() {
        return directed(column(SweepResults::im));
    }

    /** {@return the error estimates, in a new array} */
    public double[] errors() {
        return column(SweepResults::error);
    }

    /** {@return the statuses, in a new array} */
    public Status[] statuses() {
        Status[] statuses = new Status[size];
        Arrays.setAll(statuses, index -> chunk(index).status(index % chunkLength));
        return statuses;
    }

    private double[] column(Function<SweepResults, double[]> ofChunk) {
        double[] column = new double[size];
        for (int number = 0; number < chunks.size(); number++) {
            double[] part = ofChunk.apply(chunks.get(number));
            System.arraycopy(part, 0, column, number * chunkLength, part.length);
        }
        return column;
    }

    private double[] directed(double[] column) {
        for (int index = 0; index < size; index++) {
            column[index] = 0 + sign * column[index];
        }
        return column;
    }

    private SweepResults chunk(int index) {
        return chunks.get(Objects.checkIndex(index, size) / chunkLength);
    }
}
