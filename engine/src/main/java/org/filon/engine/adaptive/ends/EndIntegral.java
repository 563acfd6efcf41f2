package org.filon.engine.adaptive.ends;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.kernel.SpecialPoints;
import org.jspecify.annotations.Nullable;

/** The integral towards one {@link OpenEnd} at one frequency: its rings, and the best {@link Remainder} beyond them. */
public final class EndIntegral {
    /** The samples that would improve a remainder. */
    public enum Need {
        /** More rings. */
        RINGS,
        /** Single values of f further on. */
        ASYMPTOTE,
        /** The envelope of an oscillating f further on. */
        ENVELOPE,
        /** None would. */
        NOTHING
    }

    /** If this many further rings have not improved a remainder, then noise limits it. */
    private static final int FRUITLESS_RINGS = 3;

    private final OpenEnd end;
    private final MeshIntegrand integrand;
    private final boolean abel;
    private final List<Ring> rings = new ArrayList<>();
    private final @Nullable AmplitudeSequence ofAmplitude;
    private Remainder remainder = Remainder.unknown(0);
    private Need need = Need.RINGS;

    /** What the remainder was last found from: the number of rings and of far samples, and the error that was enough. */
    private int samplesSeen = -1;

    private double wasEnough;

    public EndIntegral(OpenEnd end, MeshIntegrand integrand, boolean abel) {
        this.end = end;
        this.integrand = integrand;
        this.abel = abel;
        Progression points = end.points();
        boolean smoothKernel = !points.outwards()
                && !SpecialPoints.isSingular(integrand.kernel().specialPoints(), end.limit())
                && !TaylorKernel.hidesBranchPoint(points, integrand.kernel());
        ofAmplitude = smoothKernel
                ? new AmplitudeSequence(rings, integrand, points, end.asymptote(integrand.amplitude()))
                : null;
    }

    /** Sums the rings that are new or have been refined, and returns the sum of all. */
    public Complex sumRings() {
        List<OpenEnd.RingPanels> all = end.rings();
        Complex sum = Complex.ZERO;
        double largest = 0;
        for (int k = 0; k < all.size(); k++) {
            if (k >= rings.size() || !rings.get(k).isCurrent(largest)) {
                Ring ring = new Ring(all.get(k), integrand, k == 0 ? null : rings.get(k - 1), largest);
                if (k >= RemainderSearch.FEWEST_FOR_TREND && isLost(ring, largest)) {
                    rings.subList(k, rings.size()).clear();
                    break;
                }
                if (k == rings.size()) {
                    rings.add(ring);
                } else {
                    rings.set(k, ring);
                }
                samplesSeen = -1;
            }
            sum = sum.plus(rings.get(k).value());
            largest = Math.max(largest, rings.get(k).size());
        }
        return sum;
    }

    /** Whether the kernel has overflowed on a ring, or has no digit left and an error beyond all that came before. */
    private boolean isLost(Ring ring, double largest) {
        return !Double.isFinite(ring.size())
                || (ring.fixed() > largest
                        && largest > 0
                        && ring.fixed() > RemainderSearch.SLOW_TAIL * ring.size()
                        && integrand.kernel().accuracy(ring.span().middle()) > 1);
    }

    /**
     * Finds the remainder beyond the rings that were last summed.
     *
     * @param enough an error that need not be improved on
     * @param allZero whether every sample so far is zero, anywhere, which is worth a longer search
     */
    public void findRemainder(double enough, boolean allZero) {
        boolean closed = end.isClosed() || rings.size() < end.rings().size();
        Panel inner = end.inner();
        if (inner != null) {
            PanelIntegral rest = integrand.over(inner);
            Complex value = new Complex(rest.re(), rest.im());
            remainder = new Remainder(value, rest.reducible() + rest.fixed(), rings.size(), 0, false);
            need = rest.reducible() > rest.fixed() ? Need.RINGS : Need.NOTHING;
            return;
        }
        if (rings.isEmpty() || (!closed && (allZero || !end.hasFewestRings()))) {
            remainder = Remainder.unknown(rings.size());
            need = closed ? Need.NOTHING : Need.RINGS;
            return;
        }
        int amplitude = integrand.amplitude();
        int samples = end.asymptote(amplitude).count() + end.rings().size();
        boolean stale = samples != samplesSeen || need != Need.RINGS || closed;
        if (stale || (remainder.error() > enough && remainder.error() <= wasEnough)) {
            RemainderSearch search = new RemainderSearch(end, rings, integrand, ofAmplitude, abel, closed);
            remainder = search.best(enough);
            Ring last = rings.get(rings.size() - 1);
            // With a logarithm the error is measured over up to half the rings, and so does not fall from each to the
            // next.
            int patience = Math.max(FRUITLESS_RINGS, end.asymptote(amplitude).hasLogarithm() ? remainder.rings() : 0);
            // Where f oscillates, each ring costs more than all before it, which a remainder at its rounding cannot
            // repay.
            boolean fruitless = !remainder.provisional()
                    && (remainder.rings() + patience <= rings.size()
                            || (last.oscillates() && remainder.error() <= RemainderSearch.SLOW_TAIL * last.fixed()));
            need = search.need() != Need.RINGS ? search.need() : closed || fruitless ? Need.NOTHING : Need.RINGS;
            samplesSeen = samples;
            wasEnough = enough;
        }
    }

    /**
     * Returns the factor by which a ring's error counts. One that is not used must still be resolved, to show that it holds
     * nothing, unless it is noise.
     */
    public double weight(int ring) {
        if (ring >= remainder.rings()) {
            return rings.get(ring).isNoisy() ? 0 : 1;
        }
        return ring == remainder.rings() - 1 ? 1 + remainder.gain() : 1;
    }

    /** Whether the amplitude is zero at every sample. */
    public boolean isZero() {
        Panel inner = end.inner();
        for (Ring ring : rings) {
            if (ring.peak() > 0) {
                return false;
            }
        }
        return inner == null || inner.of(integrand.amplitude()).peak() == 0;
    }

    public OpenEnd end() {
        return end;
    }

    public List<Ring> rings() {
        return rings;
    }

    /** The rings that show the trend. */
    public List<Ring> lastRings() {
        return rings.subList(Math.max(0, rings.size() - RemainderSearch.FEWEST_FOR_TREND), rings.size());
    }

    public Remainder remainder() {
        return remainder;
    }

    public Need need() {
        return need;
    }

    /** Returns the ring whose own error is what limits the remainder, or null if there is none. */
    public @Nullable Ring limitingRing() {
        Ring limiting = null;
        double worst = 0;
        for (int k = Math.max(0, remainder.rings() - 2); end.inner() == null && k < rings.size(); k++) {
            Ring ring = rings.get(k);
            double error = weight(k) * ring.reducible();
            double needed = remainder.isKnown() ? remainder.error() : Remainder.KNOWN * ring.size();
            if ((RemainderSearch.SLOW_TAIL * error >= needed || ring.mayHideBeat()) && error > worst) {
                limiting = ring;
                worst = error;
            }
        }
        return limiting;
    }

    /** Where the budget ran out in the last ring, the trend of the others says more. */
    public void dropUnfinishedRing(double enough) {
        int last = rings.size() - 1;
        if (!remainder.isKnown()
                && last > RemainderSearch.FEWEST_FOR_TREND
                && limitingRing() != null
                && rings.get(last).size() <= rings.get(last - 1).size()) {
            Remainder earlier =
                    new RemainderSearch(end, rings.subList(0, last), integrand, null, abel, false).best(enough);
            if (earlier.isKnown()) {
                rings.remove(last);
                remainder = earlier;
                samplesSeen = -1;
            }
        }
    }
}
