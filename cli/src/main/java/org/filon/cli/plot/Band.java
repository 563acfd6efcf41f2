package org.filon.cli.plot;

/** A curve, and the edges of the band that its error spans. */
record Band(Curve middle, Curve low, Curve high) {
    Band() {
        this(new Curve(), new Curve(), new Curve());
    }

    /** Adds a point. The three curves keep the same runs, so an error that is not finite spans everything. */
    void add(double share, double value, double error) {
        double width = !Double.isFinite(value) ? Double.NaN : error < Double.MAX_VALUE ? error : Double.MAX_VALUE;
        middle.add(share, value);
        low.add(share, Math.max(value - width, -Double.MAX_VALUE));
        high.add(share, Math.min(value + width, Double.MAX_VALUE));
    }

    /** The largest size of the curve itself. */
    double size() {
        return Math.max(middle.most(), -middle.least());
    }
}
