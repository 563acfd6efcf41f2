package org.filon.cli.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear or logarithmic scale from low to high, with ticks at round numbers.
 *
 * @param low the value at one end, which is above 0 if the scale is logarithmic
 * @param high the value at the other end, above the low one
 * @param logarithmic whether equal ratios take equal lengths
 */
record Axis(double low, double high, boolean logarithmic) {
    /** A mark at a value. A power of ten has the label 10 and an exponent, and a minor tick has neither. */
    record Tick(double value, String label, String exponent) {}

    /** Makes an axis that covers two values, even equal ones, with a margin as a share of its length. */
    static Axis covering(double least, double most, boolean logarithmic, double margin) {
        if (logarithmic) {
            double factor = least == most ? 2 : Math.exp(margin * (Math.log(most) - Math.log(least)));
            return new Axis(
                    Math.max(least / factor, Double.MIN_VALUE), Math.min(most * factor, Double.MAX_VALUE), true);
        }
        double pad = least == most ? (least == 0 ? 1 : 0.5 * Math.abs(least)) : margin * most - margin * least;
        return new Axis(Math.max(least - pad, -Double.MAX_VALUE), Math.min(most + pad, Double.MAX_VALUE), false);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end. */
    double share(double value) {
        double share = logarithmic
                ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
                : (0.5 * value - 0.5 * low) / (0.5 * high - 0.5 * low);
        return share > 0 ? Math.min(share, 1) : 0;
    }

    /** Gives at most about so many labelled ticks, and fewer if their labels are long. */
    List<Tick> ticks(int most) {
        if (logarithmic && high / low >= 10) {
            return decades(most);
        }
        List<Tick> ticks = evenTicks(most);
        boolean crowded = ticks.stream().anyMatch(tick -> tick.label.length() > 9);
        return crowded ? evenTicks(most / 2) : ticks;
    }

    private List<Tick> decades(int most) {
        int first = (int) Math.floor(Math.log10(low));
        int last = (int) Math.ceil(Math.log10(high));
        int stride = Math.max(1, (last - first + most - 1) / most);
        List<Tick> ticks = new ArrayList<>();
        for (int power = first; power <= last; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                BigDecimal exact = BigDecimal.valueOf(digit, -power);
                double value = exact.doubleValue();
                if (value < low || value > high) {
                    continue;
                }
                if (high / low < 100 && (digit == 1 || digit == 2 || digit == 5)) {
                    ticks.add(new Tick(value, label(exact, exact), ""));
                } else if (digit == 1 && power % stride == 0) {
                    ticks.add(new Tick(value, "10", minus(Integer.toString(power))));
                } else if (stride <= 5) {
                    ticks.add(new Tick(value, "", ""));
                }
            }
        }
        return ticks;
    }

    /** Multiples of 1, 2 or 5 times a power of ten, in decimal arithmetic so that their labels are exact. */
    private List<Tick> evenTicks(int most) {
        double rough = Math.max(high / most - low / most, Math.ulp(Math.max(-low, high)));
        int power = (int) Math.floor(Math.log10(rough));
        double lead = new BigDecimal(rough).scaleByPowerOfTen(-power).doubleValue();
        BigDecimal step = BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power);
        BigDecimal largest = BigDecimal.valueOf(Math.max(-low, high));
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value =
                        BigDecimal.valueOf(low).divideToIntegralValue(step).multiply(step);
                value.doubleValue() <= high;
                value = value.add(step)) {
            if (value.doubleValue() >= low) {
                ticks.add(new Tick(value.doubleValue(), label(value, largest), ""));
            }
        }
        return ticks;
    }

    /** Writes a value in the notation that suits the largest one on its axis. */
    private static String label(BigDecimal value, BigDecimal largest) {
        BigDecimal bare = value.stripTrailingZeros();
        if (bare.signum() == 0 || (largest.doubleValue() >= 1e-3 && largest.doubleValue() <= 1e6)) {
            return minus(bare.toPlainString());
        }
        int power = bare.precision() - bare.scale() - 1;
        return minus(bare.scaleByPowerOfTen(-power).toPlainString() + "e" + power);
    }

    private static String minus(String number) {
        return number.replace('-', '\u2212');
    }
}
