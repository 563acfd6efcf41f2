package org.filon.engine.sweep.fit;

import java.util.List;
import org.filon.engine.sweep.matrix.PanelSeries;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * Bounds, from the mesh, how narrow a line of the spectrum can be. No fit can show a line that falls between its nodes.
 *
 * <p>A line is a resonance: along some stretch of x, the phase of h keeps step with that of f, or with that of a factor
 * of h which ω does not move. If they turn Ψ radians together, and the phase of h grows like ωᵖ, then the line is
 * band-limited in log ω, to ±pΨ/2. Such a function, if it is below δ outside a gap of length g, is below δ cosh(pΨg/4)
 * within it, as for the Dolph–Chebyshev band. A series of n terms turns at most about 2n radians on its panel. So the
 * mesh bounds Ψ, and Ψ bounds the gap between nodes.
 *
 * @param delay the largest group delay where the amplitude is not negligible
 * @param radians pΨ
 * @param own the most radians that h turns by itself, through a factor of fixed frequency or a high order
 * @param size the largest ∫ |f h| of a panel, for the amplitude where that is least
 */
record LineWidth(double delay, double radians, double own, double size) {
    /** The largest pΨg. A line of the worst shape, in the worst place, shows at a tenth of its height. */
    private static final double WIDEST_GAP = 12;

    /** A term that is smaller, relative to the largest panel's ∫ |f h|, is lost in the rounding of the integral. */
    private static final double NEGLIGIBLE = 16 * Doubles.EPSILON;

    /** A wave must also rise and fall within the mesh to give a line without long flanks. That takes these many terms. */
    private static final int TERMS_OF_ENVELOPE = 8;

    /** No resonance is left on a panel where h turns this many times as fast as the series can. Its rate is only rough. */
    private static final double OUT_OF_REACH = 4;

    /** The probes of a panel may miss the largest delay by this factor. */
    private static final double UNSEEN_DELAY = 1.25;

    /** Measures it for the panels of every amplitude, on a band of whole octaves. */
    static LineWidth of(Band band, List<List<PanelSeries>> amplitudes, KernelRates rates) {
        double delay = 0;
        double radians = 0;
        double own = 0;
        double size = Double.POSITIVE_INFINITY;
        KernelRates.OnPanel[] atLow = {};
        KernelRates.OnPanel[] atHigh = {};
        List<PanelSeries> probed = List.of();
        for (List<PanelSeries> panels : amplitudes) {
            if (!haveSameMesh(panels, probed)) {
                probed = panels;
                atLow = probe(panels, band.frequency(-1), rates);
                atHigh = probe(panels, band.frequency(1), rates);
            }
            LineWidth one = of(panels, atLow, atHigh, band.high() / band.low(), band.high());
            delay = Math.max(delay, one.delay);
            radians = Math.max(radians, one.radians);
            own = Math.max(own, one.own);
            size = panels.isEmpty() ? size : Math.min(size, one.size);
        }
        return new LineWidth(delay, radians, own, size);
    }

    private static LineWidth of(
            List<PanelSeries> panels,
            KernelRates.OnPanel[] atLow,
            KernelRates.OnPanel[] atHigh,
            double ratio,
            double high) {
        double largestAtLow = largestSize(panels, atLow);
        double largestAtHigh = largestSize(panels, atHigh);
        double delay = 0;
        double own = 0;
        double sum = 0;
        for (int k = 0; k < panels.size(); k++) {
            PanelSeries series = panels.get(k);
            double weight = Math.max(atLow[k].mass() / largestAtLow, atHigh[k].mass() / largestAtHigh);
            int terms = SeriesTail.significant(
                    series.sizes(), Math.max(NEGLIGIBLE / weight, series.tail().noise()), 0);
            double ofPanel = terms == 0 ? 0 : Math.max(atLow[k].delay(), atHigh[k].delay());
            delay = Math.max(delay, ofPanel);
            double turns = terms + Math.max(atLow[k].own(), atHigh[k].own());
            own = terms == 0 ? own : Math.max(own, turns - terms + atHigh[k].lag());
            if (!(Math.min(atLow[k].slowest(), atHigh[k].slowest()) > OUT_OF_REACH * turns)) {
                double power = 1 + Math.log(atHigh[k].delay() / atLow[k].delay()) / Math.log(ratio);
                double ofSeries = 2 * (power > 1 ? power : 1) * Math.max(0, turns - TERMS_OF_ENVELOPE);
                double ofKernel = 2 * UNSEEN_DELAY * high * ofPanel;
                sum += ofSeries < ofKernel ? ofSeries : ofKernel;
            }
        }
        return new LineWidth(
                delay, Math.min(sum, 2 * UNSEEN_DELAY * high * delay), own, Math.max(largestAtLow, largestAtHigh));
    }

    /** The least number of Chebyshev points in the band. They are furthest apart in its middle. */
    double leastNodes(Band band) {
        return Math.PI * band.halfLength() * radians / WIDEST_GAP;
    }

    private static boolean haveSameMesh(List<PanelSeries> panels, List<PanelSeries> others) {
        boolean same = panels.size() == others.size();
        for (int k = 0; same && k < panels.size(); k++) {
            same = panels.get(k).panel().equals(others.get(k).panel());
        }
        return same;
    }

    private static KernelRates.OnPanel[] probe(List<PanelSeries> panels, double omega, KernelRates rates) {
        return panels.stream().map(p -> rates.onPanel(omega, p.panel())).toArray(KernelRates.OnPanel[]::new);
    }

    private static double largestSize(List<PanelSeries> panels, KernelRates.OnPanel[] rates) {
        double largest = Double.MIN_NORMAL;
        for (int k = 0; k < rates.length; k++) {
            double size = panels.get(k).peak() * rates[k].mass();
            largest = size > largest && Double.isFinite(size) ? size : largest;
        }
        return largest;
    }
}
