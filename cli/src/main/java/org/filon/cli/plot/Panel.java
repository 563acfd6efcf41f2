package org.filon.cli.plot;

import java.util.List;

/** One frame of a plot, with its grid, ticks and curves, written as SVG. */
final class Panel {
    static final int LEFT = 96;
    static final int WIDTH = 760;
    static final int RIGHT = 44;

    static final double BAND_OPACITY = 0.2;

    /** A band that is nowhere wider than this, in pixels, is hidden by its curve. */
    private static final double THINNEST_BAND = 2;

    /** Up to this many points are marked as well as joined. */
    private static final int MOST_MARKED = 100;

    private final StringBuilder svg;
    private final int top;
    private final int height;
    private final Axis vertical;

    Panel(StringBuilder svg, int top, int height, Axis vertical) {
        this.svg = svg;
        this.top = top;
        this.height = height;
        this.vertical = vertical;
    }

    void frame(Axis horizontal, List<Axis.Tick> ticks, String name) {
        for (Axis.Tick tick : ticks) {
            double x = x(horizontal.share(tick.value()));
            grid("M" + x + " " + top + "v" + height, tick);
            // A long label at the right edge would run off the picture.
            boolean overhangs = x + 4.5 * tick.label().length() > LEFT + WIDTH + RIGHT;
            label(overhangs ? LEFT + WIDTH + RIGHT - 2 : x, top + height + 20, overhangs ? "end" : "middle", tick);
        }
        for (Axis.Tick tick : vertical.ticks(height / 32)) {
            double y = y(tick.value());
            grid("M" + LEFT + " " + y + "h" + WIDTH, tick);
            label(LEFT - 7, y + 5, "end", tick);
        }
        svg.append("<path d=\"M" + LEFT + " " + top + "h" + WIDTH + "v" + height + "h-" + WIDTH
                + "z\" fill=\"none\" stroke=\"#444\"/>\n");
        svg.append("<text transform=\"translate(20 " + (top + height / 2) + ") rotate(-90)\" text-anchor=\"middle\">"
                + name + "</text>\n");
    }

    /** Fills the band of a curve's error, unless the curve would hide it, and tells whether it did. */
    boolean band(Band band, String colour) {
        List<Curve.Run> middle = band.middle().runs();
        List<Curve.Run> low = band.low().runs();
        List<Curve.Run> high = band.high().runs();
        StringBuilder outline = new StringBuilder();
        boolean shows = false;
        for (int start = 0, index = 0; index < middle.size(); index++) {
            Curve.Run run = middle.get(index);
            shows |= y(low.get(index).least) - y(run.least) + y(run.most) - y(high.get(index).most) > THINNEST_BAND;
            outline.append((index == start ? "M" : "L") + x(run.share) + " " + y(high.get(index).most));
            if (index + 1 == middle.size() || !middle.get(index + 1).joined) {
                for (int back = index; back >= start; back--) {
                    outline.append("L" + x(middle.get(back).share) + " " + y(low.get(back).least));
                }
                outline.append('z');
                start = index + 1;
            }
        }
        if (shows) {
            // The stroke turns the band of a lone point into a bar.
            svg.append("<path d=\"" + outline + "\" fill=\"" + colour + "\" stroke=\"" + colour
                    + "\" stroke-width=\"2\" stroke-linejoin=\"round\" opacity=\"" + BAND_OPACITY + "\"/>\n");
        }
        return shows;
    }

    void curve(Curve curve, String colour) {
        List<Curve.Run> runs = curve.runs();
        StringBuilder line = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        for (int index = 0; index < runs.size(); index++) {
            Curve.Run run = runs.get(index);
            String point = x(run.share) + " " + y(run.first);
            line.append(run.joined ? "L" : "M").append(point);
            double reached = y(run.first);
            for (double value : new double[] {run.least, run.most, run.last}) {
                if (y(value) != reached) {
                    reached = y(value);
                    line.append('V').append(reached);
                }
            }
            boolean alone = !run.joined && (index + 1 == runs.size() || !runs.get(index + 1).joined);
            if (alone || runs.size() <= MOST_MARKED) {
                marks.append("<circle cx=\"" + x(run.share) + "\" cy=\"" + y(run.first) + "\" r=\"2.2\"/>");
            }
        }
        if (!runs.isEmpty()) {
            svg.append("<path d=\"" + line + "\" fill=\"none\" stroke=\"" + colour
                    + "\" stroke-width=\"1.3\" stroke-opacity=\"0.75\" stroke-linejoin=\"round\"/>\n");
            svg.append("<g fill=\"" + colour + "\">" + marks + "</g>\n");
        }
    }

    private void grid(String path, Axis.Tick tick) {
        svg.append("<path d=\"" + path + "\" stroke=\"" + (tick.label().isEmpty() ? "#f0f0f0" : "#d4d4d4") + "\"/>\n");
    }

    private void label(double x, double y, String anchor, Axis.Tick tick) {
        if (!tick.label().isEmpty()) {
            String exponent = tick.exponent().isEmpty()
                    ? ""
                    : "<tspan dy=\"-6\" font-size=\"10\">" + tick.exponent() + "</tspan>";
            svg.append("<text x=\"" + x + "\" y=\"" + tenth(y) + "\" text-anchor=\"" + anchor + "\">" + tick.label()
                    + exponent + "</text>\n");
        }
    }

    private static double x(double share) {
        return tenth(LEFT + share * WIDTH);
    }

    private double y(double value) {
        return tenth(top + height * (1 - vertical.share(value)));
    }

    private static double tenth(double pixels) {
        return Math.rint(10 * pixels) / 10;
    }
}
