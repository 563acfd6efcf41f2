package org.filon.engine;

import java.util.List;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.engine.sweep.SweepResults;

/** The integrals of one amplitude at many frequencies, in the order that the frequencies were given. Immutable. */
public final class Spectrum {
    private final List<SweepResults> pages;
    private final int pageLength;
    private final int size;
    private final double sign;
    private final int evaluations;

    Spectrum(List<SweepResults> pages, boolean reversed, int evaluations) {
        this.pages = pages;
        this.evaluations = evaluations;
        pageLength = pages.get(0).omega().length;
        size = (pages.size() - 1) * pageLength + pages.get(pages.size() - 1).omega().length;
        sign = reversed ? -1 : 1;
    }

    /** {@return the number of frequencies} */
    public int size() {
        return size;
    }

    /** {@return the frequency at this place} */
    public double omega(int index) {
        return page(index).omega()[index % pageLength];
    }

    /** {@return the integral at this place; its evaluations are those of the whole sweep} */
    public Integral get(int index) {
        SweepResults page = page(index);
        int place = index % pageLength;
        // Adding to zero leaves no negative zeros.
        Complex value = new Complex(0 + sign * page.re()[place], 0 + sign * page.im()[place]);
        return new Integral(value, page.error()[place], evaluations, page.status(place), page.message(place));
    }

    /** {@return how many times the amplitude has been called, for all the frequencies together} */
    public int evaluations() {
        return evaluations;
    }

    private SweepResults page(int index) {
        return pages.get(Objects.checkIndex(index, size) / pageLength);
    }
}
