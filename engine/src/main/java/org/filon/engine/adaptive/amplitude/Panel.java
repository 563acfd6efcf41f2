package org.filon.engine.adaptive.amplitude;

import org.filon.api.Interval;
import org.jspecify.annotations.Nullable;

/** An interval with its samples, and the interpolant of each amplitude. Refining it makes new panels. */
public final class Panel {
    private final int number;
    private final Samples samples;
    private final Interpolant[] interpolants;

    Panel(int number, Samples samples, Source source, @Nullable Panel coarse) {
        this.number = number;
        this.samples = samples;
        interpolants = new Interpolant[source.amplitudes()];
        for (int k = 0; k < interpolants.length; k++) {
            interpolants[k] = new Interpolant(samples, k, source.parts(), coarse == null ? null : coarse.of(k));
        }
    }

    /** Counts the panels of one {@link Interpolator} from zero, so that arrays can hold what is known of each. */
    public int number() {
        return number;
    }

    public Interval interval() {
        return samples.panel();
    }

    /** Returns the interpolant of an amplitude. */
    public Interpolant of(int amplitude) {
        return interpolants[amplitude];
    }

    public int amplitudes() {
        return interpolants.length;
    }

    Samples samples() {
        return samples;
    }
}
