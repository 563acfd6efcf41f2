package org.filon.engine.sweep.results;

import org.filon.engine.adaptive.Approximation;

/**
 * One amplitude's integrals at some frequencies, before any tolerance is applied, with an array for each part of an
 * {@link Approximation}. Threads may write to different places at once.
 */
public record Approximations(double[] re, double[] im, double[] fixed, double[] reducible) {
    public Approximations(int count) {
        this(new double[count], new double[count], new double[count], new double[count]);
    }

    public void set(int place, Approximation integral) {
        re[place] = integral.re();
        im[place] = integral.im();
        fixed[place] = integral.fixed();
        reducible[place] = integral.reducible();
    }

    /** Returns these integrals with one of the others between each two. */
    public Approximations interleaved(Approximations between) {
        return new Approximations(
                interleaved(re, between.re),
                interleaved(im, between.im),
                interleaved(fixed, between.fixed),
                interleaved(reducible, between.reducible));
    }

    private static double[] interleaved(double[] even, double[] odd) {
        double[] all = new double[even.length + odd.length];
        for (int j = 0; j < all.length; j++) {
            all[j] = j % 2 == 0 ? even[j / 2] : odd[j / 2];
        }
        return all;
    }
}
