package org.filon.engine.adaptive.ends;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.kernel.SpecialPoints;
import org.jspecify.annotations.Nullable;

/** The integral towards one {@link OpenEnd} at one frequency: its layers, and the best {@link Remainder} beyond them. */
public final class EndIntegral {
    /** The samples that would improve a remainder. */
    public enum Need {
        /** More layers. */
        LAYERS,
        /** Single values of f further on. */
        ASYMPTOTE,
        /** The envelope of an oscillating f further on. */
        ENVELOPE,
        /** None would. */
        NOTHING
    }

    /** If this many further layers have not improved a remainder, then noise limits it. */
    private static final int FRUITLESS_LAYERS = 3;

    private final OpenEnd end;
    private final MeshIntegrand integrand;
    private final boolean abel;
    private final List<Layer> layers = new ArrayList<>();
    private final @Nullable AmplitudeSequence ofAmplitude;
    private Remainder remainder = Remainder.unknown(0);
    private Need need = Need.LAYERS;

    /** What the remainder was last found from: the number of layers and of far samples, and the error that was enough. */
    private int samplesSeen = -1;

    private double wasEnough;

    public EndIntegral(OpenEnd end, MeshIntegrand integrand, boolean abel) {
        this.end = end;
        this.integrand = integrand;
        this.abel = abel;
        Progression points = end.points();
        boolean smoothKernel = !points.outwards()
                && !SpecialPoints.isSingular(integrand.kernel().specialPoints(), end.limit())
                && !TaylorPolynomial.hidesBranchPoint(points, integrand.kernel());
        ofAmplitude = smoothKernel
                ? new AmplitudeSequence(layers, integrand, points, end.far().asymptote(integrand.amplitude()))
                : null;
    }

    /** Sums the layers that are new or have been refined, and returns the sum of all. */
    public Complex sumLayers() {
        List<OpenEnd.LayerPanels> all = end.layers();
        Complex sum = Complex.ZERO;
        double largest = 0;
        for (int k = 0; k < all.size(); k++) {
            if (k >= layers.size() || !layers.get(k).isCurrent(largest)) {
                Layer layer = new Layer(all.get(k), integrand, k == 0 ? null : layers.get(k - 1), largest);
                if (k >= RemainderSearch.FEWEST_FOR_TREND && !Double.isFinite(layer.size())) {
                    // The kernel has overflowed, so the layers before this one must do.
                    layers.subList(k, layers.size()).clear();
                    break;
                }
                if (k == layers.size()) {
                    layers.add(layer);
                } else {
                    layers.set(k, layer);
                }
                samplesSeen = -1;
            }
            sum = sum.plus(layers.get(k).value());
            largest = Math.max(largest, layers.get(k).size());
        }
        return sum;
    }

    /**
     * Finds the remainder beyond the layers that were last summed.
     *
     * @param enough an error that need not be improved on
     * @param allZero whether every sample so far is zero, anywhere, which is worth a longer search
     */
    public void findRemainder(double enough, boolean allZero) {
        boolean closed = end.isClosed() || layers.size() < end.layers().size();
        Panel inner = end.inner();
        if (inner != null) {
            PanelIntegral rest = integrand.over(inner);
            Complex value = new Complex(rest.re(), rest.im());
            remainder = new Remainder(value, rest.reducible() + rest.fixed(), layers.size(), 0, false);
            need = rest.reducible() > rest.fixed() ? Need.LAYERS : Need.NOTHING;
            return;
        }
        if (layers.isEmpty() || (!closed && (allZero || !end.hasFewestLayers()))) {
            remainder = Remainder.unknown(layers.size());
            need = closed ? Need.NOTHING : Need.LAYERS;
            return;
        }
        int amplitude = integrand.amplitude();
        int samples = end.far().asymptote(amplitude).count() + end.layers().size();
        boolean stale = samples != samplesSeen || need != Need.LAYERS || closed;
        if (stale || (remainder.error() > enough && remainder.error() <= wasEnough)) {
            RemainderSearch search = new RemainderSearch(end, layers, integrand, ofAmplitude, abel, closed);
            remainder = search.best(enough);
            Layer last = layers.get(layers.size() - 1);
            // With a logarithm the error is measured over up to half the layers, and so need not fall at each.
            int patience =
                    Math.max(FRUITLESS_LAYERS, end.far().asymptote(amplitude).hasLogarithm() ? remainder.layers() : 0);
            // Where f oscillates, each layer costs more than all before it. A remainder at rounding cannot repay that.
            boolean fruitless = !remainder.provisional()
                    && (remainder.layers() + patience <= layers.size()
                            || (last.oscillates() && remainder.error() <= RemainderSearch.SLOW_TAIL * last.fixed()));
            need = search.need() != Need.LAYERS ? search.need() : closed || fruitless ? Need.NOTHING : Need.LAYERS;
            samplesSeen = samples;
            wasEnough = enough;
        }
    }

    /**
     * Returns the factor by which a layer's error counts. One that is not used must still be resolved, to show that it holds
     * nothing, unless it is noise.
     */
    public double weight(int layer) {
        if (layer >= remainder.layers()) {
            return layers.get(layer).isNoisy() ? 0 : 1;
        }
        return layer == remainder.layers() - 1 ? 1 + remainder.gain() : 1;
    }

    /** Whether the amplitude is zero at every sample. */
    public boolean isZero() {
        Panel inner = end.inner();
        for (Layer layer : layers) {
            if (layer.peak() > 0) {
                return false;
            }
        }
        return inner == null || inner.of(integrand.amplitude()).peak() == 0;
    }

    public OpenEnd end() {
        return end;
    }

    public List<Layer> layers() {
        return layers;
    }

    /** The layers that show the trend. */
    public List<Layer> lastLayers() {
        return layers.subList(Math.max(0, layers.size() - RemainderSearch.FEWEST_FOR_TREND), layers.size());
    }

    public Remainder remainder() {
        return remainder;
    }

    public Need need() {
        return need;
    }

    /** Returns the layer whose own error is what limits the remainder, or null if there is none. */
    public @Nullable Layer limitingLayer() {
        Layer limiting = null;
        double worst = 0;
        for (int k = Math.max(0, remainder.layers() - 2); end.inner() == null && k < layers.size(); k++) {
            Layer layer = layers.get(k);
            double error = weight(k) * layer.reducible();
            double needed = remainder.isKnown() ? remainder.error() : Remainder.KNOWN * layer.size();
            if ((RemainderSearch.SLOW_TAIL * error >= needed || layer.mayHideBeat()) && error > worst) {
                limiting = layer;
                worst = error;
            }
        }
        return limiting;
    }

    /** Where the budget ran out in the last layer, the trend of the others says more. */
    public void dropUnfinishedLayer(double enough) {
        int last = layers.size() - 1;
        if (!remainder.isKnown()
                && last > RemainderSearch.FEWEST_FOR_TREND
                && limitingLayer() != null
                && layers.get(last).size() <= layers.get(last - 1).size()) {
            Remainder earlier =
                    new RemainderSearch(end, layers.subList(0, last), integrand, null, abel, false).best(enough);
            if (earlier.isKnown()) {
                layers.remove(last);
                remainder = earlier;
                samplesSeen = -1;
            }
        }
    }
}
