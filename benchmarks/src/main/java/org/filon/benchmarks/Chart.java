package org.filon.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Up to three curves in one frame with a logarithmic vertical axis, written as SVG. The command line's plots show one
 * complex function, and so do not serve here. The texts are the experiments' own, and hold no markup.
 *
 * @param logarithmic whether the horizontal axis is logarithmic too
 */
record Chart(String title, String variable, boolean logarithmic, List<Curve> curves) {
    /** From the palette of Okabe and Ito. */
    private static final List<String> COLOURS = List.of("#d55e00", "#009e73", "#0072b2");

    private static final int WIDTH = 440;
    private static final int HEIGHT = 330;
    private static final int LEFT = 54;
    private static final int RIGHT = WIDTH - 20;
    private static final int TOP = 54;
    private static final int BOTTOM = HEIGHT - 46;
    private static final int MOST_TICKS = 8;

    /** Errors below this, zero among them, are drawn at it. */
    private static final double FLOOR = 1e-17;

    /** A scale from one value to another, in pixels from one place to another. */
    private record Scale(double low, double high, boolean logarithmic, int start, int end) {
        double pixel(double value) {
            double share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
            return Math.rint(10 * (start + Math.max(share, 0) * (end - start))) / 10;
        }

        /** Gives whole powers of ten, or multiples of a round number. */
        int[] ticks() {
            double first = logarithmic ? Math.log10(low) : low;
            double last = logarithmic ? Math.log10(high) : high;
            int stride = Arrays.stream(new int[] {1, 2, 4, 5, 10, 20, 50, 100})
                    .filter(step -> last - first <= step * MOST_TICKS)
                    .findFirst()
                    .orElseThrow();
            return IntStream.rangeClosed((int) Math.ceil(first - 1e-9), (int) Math.floor(last + 1e-9))
                    .filter(tick -> tick % stride == 0)
                    .toArray();
        }

        double pixelOfTick(int tick) {
            return pixel(logarithmic ? Math.pow(10, tick) : tick);
        }

        String label(int tick) {
            String number = Integer.toString(tick).replace('-', '−');
            return logarithmic ? "10<tspan dy=\"-5\" font-size=\"9\">" + number + "</tspan>" : number;
        }
    }

    /** Lays charts out in rows of two. */
    static String svg(List<Chart> charts) {
        int width = WIDTH * Math.min(2, charts.size());
        int height = HEIGHT * ((charts.size() + 1) / 2);
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"sans-serif\" font-size=\"12\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (int index = 0; index < charts.size(); index++) {
            svg.append("<g transform=\"translate(" + index % 2 * WIDTH + " " + index / 2 * HEIGHT + ")\">\n");
            charts.get(index).draw(svg);
            svg.append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private void draw(StringBuilder svg) {
        DoubleSummaryStatistics xs = extent(Curve::x);
        DoubleSummaryStatistics ys = extent(Curve::y);
        Scale across = new Scale(xs.getMin(), xs.getMax(), logarithmic, LEFT, RIGHT);
        double low = Math.pow(10, Math.floor(Math.log10(Math.max(ys.getMin(), FLOOR))));
        Scale up = new Scale(low, Math.pow(10, Math.ceil(Math.log10(ys.getMax()))), true, BOTTOM, TOP);
        for (int tick : across.ticks()) {
            line(svg, "M" + across.pixelOfTick(tick) + " " + TOP + "V" + BOTTOM, "#ddd", 1);
            text(svg, across.pixelOfTick(tick), BOTTOM + 18, "middle", across.label(tick));
        }
        for (int tick : up.ticks()) {
            line(svg, "M" + LEFT + " " + up.pixelOfTick(tick) + "H" + RIGHT, "#ddd", 1);
            text(svg, LEFT - 6, Math.rint(up.pixelOfTick(tick) + 4), "end", up.label(tick));
        }
        line(svg, "M" + LEFT + " " + TOP + "H" + RIGHT + "V" + BOTTOM + "H" + LEFT + "z", "#444", 1);
        text(svg, 0.5 * (LEFT + RIGHT), 20, "middle", "<tspan font-size=\"14\">" + title + "</tspan>");
        text(svg, 0.5 * (LEFT + RIGHT), BOTTOM + 36, "middle", variable);
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            StringBuilder path = new StringBuilder("M");
            for (int point = 0; point < curve.x().length; point++) {
                path.append(" " + across.pixel(curve.x()[point]) + " " + up.pixel(curve.y()[point]));
            }
            line(svg, path.toString(), COLOURS.get(index), 1.5);
            int x = 24 + index * (WIDTH - 30) / COLOURS.size();
            line(svg, "M" + x + " 40h14", COLOURS.get(index), 3);
            text(svg, x + 18, 44, "start", curve.name());
        }
    }

    private DoubleSummaryStatistics extent(Function<Curve, double[]> values) {
        return curves.stream().map(values).flatMapToDouble(Arrays::stream).summaryStatistics();
    }

    private static void line(StringBuilder svg, String path, String colour, double width) {
        svg.append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width
                + "\" stroke-linejoin=\"round\"/>\n");
    }

    private static void text(StringBuilder svg, double x, double y, String anchor, String text) {
        svg.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + text + "</text>\n");
    }
}
