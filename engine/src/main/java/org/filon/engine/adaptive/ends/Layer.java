package org.filon.engine.adaptive.ends;

import java.util.List;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** The integral over one layer at one frequency. */
public final class Layer {
    /** If f falls by this factor from one layer to the next, it is worth asking whether the moments are needed at all. */
    private static final double PLUNGE = 1e-8;

    /** A layer is left out if ∫ |f h| is below this share of the largest layer. */
    private static final double NEGLIGIBLE = 1e-3 * Doubles.EPSILON;

    /** An amplitude that needs this many panels on one layer oscillates, or is noisy. */
    private static final int CROWDED = 8;

    /** Roughness below this share of f, which two splits in a row have not calmed, looks like noise. */
    private static final double RIPPLE = 1e-2;

    private static final int SPLITS_FOR_RIPPLE = 2;

    /** A beat that is fainter than this share of the largest layer is taken for exact resonance, whatever the tolerance. */
    private static final double FAINTEST_BEAT = 1e-10;

    private final OpenEnd.LayerPanels geometry;
    private final List<Panel> panels;
    private final boolean negligible;
    private final boolean noisy;
    private final Complex value;
    private final double reducible;
    private final double fixed;
    private final double size;
    private final double peak;
    private final double largestBefore;
    private @Nullable SmoothCutoff cutoff;

    /** Sums a layer, given the one before it and the size of the largest so far. */
    Layer(OpenEnd.LayerPanels geometry, MeshIntegrand integrand, @Nullable Layer before, double largest) {
        this.geometry = geometry;
        largestBefore = largest;
        panels = geometry.partition().panels();
        double highest = 0;
        int rippled = 0;
        boolean line = false;
        for (Panel panel : panels) {
            Interpolant p = panel.of(integrand.amplitude());
            highest = Math.max(highest, Math.max(p.peak(), p.tail().level()));
            line |= p.showsFootOfLine();
            boolean faint = p.tail().kind() == SeriesTail.Kind.ROUGH && p.tail().top() <= RIPPLE * p.peak();
            rippled += faint && p.history().uniform() >= SPLITS_FOR_RIPPLE ? 1 : 0;
        }
        peak = highest;
        noisy = 2 * rippled > panels.size();
        double mass = before == null || line || peak > PLUNGE * before.peak
                ? Double.NaN
                : peak == 0 ? 0 : peak * integrand.kernel().mass(geometry.span());
        negligible = mass <= NEGLIGIBLE * largest;
        double re = 0;
        double im = 0;
        double sumReducible = 0;
        double sumFixed = negligible ? mass : 0;
        double most = sumFixed;
        for (int k = 0; !negligible && k < panels.size(); k++) {
            PanelIntegral integral = integrand.over(panels.get(k));
            re += integral.re();
            im += integral.im();
            sumReducible += integral.reducible();
            sumFixed += integral.fixed();
            most = Math.max(most, integral.size());
        }
        value = new Complex(re, im);
        reducible = sumReducible;
        fixed = sumFixed;
        size = Math.max(most, value.abs());
    }

    /** Whether the layer has not been refined since it was summed, and if it was left out, may still be. */
    @SuppressWarnings("ReferenceEquality") // A partition makes a new list whenever it changes.
    boolean isCurrent(double largest) {
        return panels == geometry.partition().panels() && (!negligible || size <= NEGLIGIBLE * largest);
    }

    public Partition partition() {
        return geometry.partition();
    }

    public Complex value() {
        return value;
    }

    public double reducible() {
        return reducible;
    }

    public double fixed() {
        return fixed;
    }

    /** Whether it is too small to need its moments, so that it has only been bounded. */
    public boolean isNegligible() {
        return negligible;
    }

    /** Whether the amplitude's roughness here looks like noise. */
    boolean isNoisy() {
        return noisy;
    }

    /** Returns one series for an amplitude on the whole layer, unless the layer had to be split for that amplitude's sake. */
    @Nullable
    Interpolant series(int amplitude) {
        Interpolant whole = Objects.requireNonNull(partition().whole()).of(amplitude);
        return panels.size() == 1 || whole.tail().kind() == SeriesTail.Kind.NOISE ? whole : null;
    }

    /** Whether the amplitude itself oscillates here. */
    boolean oscillates() {
        return !noisy && panels.size() >= CROWDED;
    }

    /** Whether the amplitude goes up and down here more than once, however few panels that takes. */
    boolean undulates(int amplitude) {
        double variation = 0;
        for (Panel panel : oscillates() ? List.<Panel>of() : panels) {
            Interpolant p = panel.of(amplitude);
            for (int j = 0; j < p.degree(); j++) {
                variation += p.at(2.0 * (j + 1) / p.degree() - 1)
                        .minus(p.at(2.0 * j / p.degree() - 1))
                        .abs();
            }
        }
        return oscillates() || (!noisy && variation > 3 * peak);
    }

    /** Whether the amplitude oscillates here, and is not yet known well enough to show a slow beat against the kernel. */
    boolean mayHideBeat() {
        return oscillates() && reducible > FAINTEST_BEAT * Math.max(size, largestBefore);
    }

    /** What the layer would contribute if nothing cancelled. */
    double size() {
        return size;
    }

    /** The largest |f|. */
    double peak() {
        return peak;
    }

    double error() {
        return reducible + fixed;
    }

    public List<Panel> panels() {
        return panels;
    }

    OpenEnd.LayerPanels geometry() {
        return geometry;
    }

    public Interval span() {
        return geometry.span();
    }

    SmoothCutoff cutoff(MeshIntegrand integrand, boolean rightwards) {
        SmoothCutoff known = cutoff != null ? cutoff : SmoothCutoff.of(this, integrand, rightwards);
        cutoff = known;
        return known;
    }
}
