package org.filon.cli;

import org.filon.cli.formula.Constants;

/** The values of a sweep as a count of them from start to stop, both included, in equal steps or equal ratios. */
record Steps(double start, double stop, int count, boolean logarithmic) implements Values {
    private static final int MOST = 1_000_000_000;

    static Steps parse(String subject, String text, boolean logarithmic) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException(
                    subject + " needs START:STOP:COUNT, such as 0:100:501, not '" + text + "'");
        }
        double start = Constants.value("the START of " + subject, parts[0]);
        double stop = Constants.value("the STOP of " + subject, parts[1]);
        int count = Converters.count("the COUNT of " + subject, parts[2], 1, MOST);
        if (count == 1 && start != stop) {
            throw new IllegalArgumentException(
                    "the COUNT of " + subject + " is not a step; it takes in both ends, so it is at least 2");
        }
        if (logarithmic && Math.signum(start) * Math.signum(stop) <= 0) {
            throw new IllegalArgumentException("--log needs a START and a STOP of one sign, and neither zero");
        }
        return new Steps(start, stop, count, logarithmic);
    }

    @Override
    public double least() {
        return Math.min(start, stop);
    }

    @Override
    public double greatest() {
        return Math.max(start, stop);
    }

    @Override
    public boolean isOrdered() {
        return true;
    }

    @Override
    public double[] portion(int first, int most) {
        double[] values = new double[Math.min(most, count - first)];
        // Base 10 makes whole decades exact.
        double from = logarithmic ? Math.log10(Math.abs(start)) : start;
        double to = logarithmic ? Math.log10(Math.abs(stop)) : stop;
        double scale = decimalScale(from, to);
        double wholeFrom = Math.rint(from * scale);
        double wholeTo = Math.rint(to * scale);
        for (int index = 0; index < values.length; index++) {
            int place = first + index;
            // With whole numbers only the division rounds, so 0.01:3:300 holds 1 and not 1.0000000000000002.
            double between = scale > 0
                    ? (wholeFrom * (count - 1) + place * (wholeTo - wholeFrom)) / (scale * (count - 1))
                    : from + place * (to - from) / (count - 1);
            if (!Double.isFinite(between)) {
                double share = place / (count - 1.0);
                between = (1 - share) * from + share * to;
            }
            double value = logarithmic ? Math.copySign(Math.pow(10, between), start) : between;
            value = Math.max(least(), Math.min(value, greatest()));
            values[index] = place == 0 ? start : place == count - 1 ? stop : value;
        }
        return values;
    }

    /** Gives the least power of ten that makes both ends whole and keeps their products exact, or 0 if none does. */
    private double decimalScale(double from, double to) {
        double size = Math.max(1, Math.abs(from) + Math.abs(to)) * count;
        for (double scale = 1; scale * size < 0x1p53; scale *= 10) {
            if (Math.rint(from * scale) / scale == from && Math.rint(to * scale) / scale == to) {
                return scale;
            }
        }
        return 0;
    }
}
