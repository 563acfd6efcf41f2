package org.filon.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.filon.api.Complex;

/**
 * A picture in SVG of one or more functions, each within the band of its error. A complex function is shown by its
 * parts and its modulus, or among several by its modulus alone. If a modulus, or a real function of one sign, spans two
 * decades or more, a second frame has it on a logarithmic scale. The file does not grow with the number of points.
 */
public final class Plot {
    /** The palette of Okabe and Ito, which people who are colour-blind can tell apart, without its faint yellow. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000");

    /** How many functions a plot can tell apart. */
    public static final int MOST_FUNCTIONS = COLOURS.size();

    private static final String MODULUS_COLOUR = "#000";

    /** A part that is below this share of the other is rounding, and counts as zero. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final int TOP = 64;
    private static final int UPPER_HEIGHT = 320;
    private static final int LOWER_HEIGHT = 220;
    private static final int GAP = 40;
    private static final int WIDTH = Panel.LEFT + Panel.WIDTH + Panel.RIGHT;
    private static final int LONGEST_TITLE = 100;
    private static final int LONGEST_NAME = 40;

    /** One function. The nonzero modulus is for the logarithmic scale. */
    private record Trace(String name, Band real, Band imaginary, Band modulus, Band nonzero) {
        boolean isReal() {
            return imaginary.size() <= NEGLIGIBLE * real.size();
        }
    }

    /** What is drawn, and its name in the legend. */
    private record Drawn(String name, Band band, String colour) {}

    private final String title;
    private final String variable;
    private final String quantity;
    private final Axis horizontal;

    /** Whether the abscissas are negative on a logarithmic axis, which then shows their size. */
    private final boolean mirrored;

    private final List<Trace> functions = new ArrayList<>();
    private String errorName = "";
    private boolean joined = true;

    /**
     * Starts a plot with no functions.
     *
     * @param title any text
     * @param quantity the name of the vertical axis
     * @param variable the name of the horizontal axis
     * @param from one end of that axis
     * @param to the other end
     * @param logarithmic whether that axis is logarithmic, for which its ends have one sign
     */
    public Plot(String title, String quantity, String variable, double from, double to, boolean logarithmic) {
        this.mirrored = logarithmic && from < 0;
        this.title = shortened(title, LONGEST_TITLE);
        this.quantity = shortened(quantity, LONGEST_NAME);
        this.variable = (mirrored ? "\u2212" : "") + shortened(variable, LONGEST_NAME);
        double one = mirrored ? -from : from;
        double other = mirrored ? -to : to;
        this.horizontal = Axis.covering(Math.min(one, other), Math.max(one, other), logarithmic, 0);
    }

    /** {@return this plot, with one more function, of up to {@link #MOST_FUNCTIONS}; they are numbered from 0} */
    public Plot function(String name) {
        functions.add(new Trace(name, new Band(), new Band(), new Band(), new Band()));
        return this;
    }

    /** {@return this plot, whose legend gives the bands this name} */
    public Plot bands(String name) {
        errorName = name;
        return this;
    }

    /** {@return this plot, which joins its points only if they come in increasing or decreasing order} */
    public Plot joined(boolean ordered) {
        joined = ordered;
        return this;
    }

    /** Adds a point. One that is not finite leaves a gap. */
    public void add(int function, double abscissa, Complex value, double error) {
        if (!joined) {
            extend(function, abscissa, new Complex(Double.NaN, Double.NaN), error);
        }
        extend(function, abscissa, value, error);
    }

    private void extend(int function, double abscissa, Complex value, double error) {
        Trace curves = functions.get(function);
        double share = horizontal.share(mirrored ? -abscissa : abscissa);
        double size = value.abs();
        curves.real.add(share, value.re(), error);
        curves.imaginary.add(share, value.im(), error);
        curves.modulus.add(share, size, error);
        if (size != 0) {
            curves.nonzero.add(share, size, error);
        }
    }

    /** {@return the picture} */
    public String svg() {
        boolean real = functions.stream().allMatch(Trace::isReal);
        List<Drawn> upper = upperCurves(real);
        List<Drawn> lower = lowerCurves(real);
        int bottom = TOP + UPPER_HEIGHT + (lower.isEmpty() ? 0 : GAP + LOWER_HEIGHT);
        String size = WIDTH + " " + (bottom + 56);
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" height=\"" + (bottom + 56)
                + "\" viewBox=\"0 0 " + size + "\" font-family=\"sans-serif\" font-size=\"13\">\n");
        svg.append("<title>" + escape(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        centre(svg, 24, title);
        String modulus = "|" + quantity + "|";
        boolean bandShows =
                frame(svg, TOP, UPPER_HEIGHT, upper, false, real || functions.size() == 1 ? quantity : modulus);
        if (!lower.isEmpty()) {
            bandShows |= frame(svg, bottom - LOWER_HEIGHT, LOWER_HEIGHT, lower, true, real ? quantity : modulus);
        }
        legend(svg, upper, bandShows);
        centre(svg, bottom + 44, variable);
        return svg.append("</svg>\n").toString();
    }

    private List<Drawn> upperCurves(boolean real) {
        if (functions.size() != 1) {
            return each(real ? Trace::real : Trace::modulus, COLOURS);
        }
        Trace only = functions.get(0);
        Drawn imaginary = new Drawn("imaginary part", only.imaginary, COLOURS.get(1));
        if (real) {
            return List.of(new Drawn("", only.real, COLOURS.get(0)));
        } else if (only.real.size() <= NEGLIGIBLE * only.imaginary.size()) {
            return List.of(imaginary);
        }
        // The modulus goes under the parts, since it hides one of them wherever the other is zero.
        return List.of(
                new Drawn("modulus", only.modulus, MODULUS_COLOUR),
                new Drawn("real part", only.real, COLOURS.get(0)),
                imaginary);
    }

    private List<Drawn> lowerCurves(boolean real) {
        List<Drawn> curves = each(Trace::nonzero, real || functions.size() > 1 ? COLOURS : List.of(MODULUS_COLOUR));
        boolean wide =
                curves.stream().map(drawn -> drawn.band.middle()).anyMatch(curve -> curve.most() > 100 * curve.least());
        boolean signed =
                real && functions.stream().anyMatch(f -> f.real.middle().least() < 0);
        return wide && !signed ? curves : List.of();
    }

    private List<Drawn> each(Function<Trace, Band> part, List<String> colours) {
        List<Drawn> curves = new ArrayList<>();
        functions.forEach(f -> curves.add(new Drawn(f.name, part.apply(f), colours.get(curves.size()))));
        return curves;
    }

    /** Draws a frame, and tells whether any band in it is wider than its line. */
    private boolean frame(
            StringBuilder svg, int top, int height, List<Drawn> curves, boolean logarithmic, String name) {
        List<Band> bands = curves.stream()
                .map(Drawn::band)
                .filter(band -> !band.middle().runs().isEmpty())
                .toList();
        double least =
                bands.stream().mapToDouble(band -> band.middle().least()).min().orElse(0);
        double most =
                bands.stream().mapToDouble(band -> band.middle().most()).max().orElse(0);
        if (!logarithmic) {
            // A band may double the scale, but not flatten the curves.
            double room = least == most ? Math.abs(most) : 0.5 * most - 0.5 * least;
            least = Math.max(
                    least - room,
                    bands.stream().mapToDouble(band -> band.low().least()).min().orElse(0));
            most = Math.min(
                    most + room,
                    bands.stream().mapToDouble(band -> band.high().most()).max().orElse(0));
        }
        Panel panel = new Panel(svg, top, height, Axis.covering(least, most, logarithmic, 0.04));
        panel.frame(horizontal, horizontal.ticks(12), escape(name));
        boolean shows = false;
        for (Drawn drawn : curves) {
            // Beside the bands of the parts, that of the modulus would say nothing more.
            boolean withParts = functions.size() == 1 && curves.size() > 1 && drawn.colour.equals(MODULUS_COLOUR);
            shows |= !withParts && panel.band(drawn.band, drawn.colour);
        }
        curves.forEach(drawn -> panel.curve(drawn.band.middle(), drawn.colour));
        return shows;
    }

    private void legend(StringBuilder svg, List<Drawn> curves, boolean bandShows) {
        List<String> names = new ArrayList<>();
        List<String> strokes = new ArrayList<>();
        for (Drawn drawn : curves) {
            if (!drawn.name.isEmpty()) {
                names.add(shortened(drawn.name, curves.size() > 4 ? 5 : 14));
                strokes.add("stroke=\"" + drawn.colour + "\" stroke-width=\"3\"");
            }
        }
        if (!errorName.isEmpty()) {
            names.add(bandShows || curves.size() > 3 ? errorName : errorName + ", thinner than the line");
            String colour = curves.size() == 1 ? curves.get(0).colour : MODULUS_COLOUR;
            strokes.add("stroke=\"" + colour + "\" stroke-width=\"12\" stroke-opacity=\"" + Panel.BAND_OPACITY + "\"");
        }
        // A letter is up to about 8 pixels wide, and a key with its margins 48.
        int[] widths = names.stream().mapToInt(name -> 48 + 8 * name.length()).toArray();
        int x = Math.max(0, Panel.LEFT + (Panel.WIDTH - Arrays.stream(widths).sum()) / 2);
        for (int index = 0; index < widths.length; x += widths[index++]) {
            svg.append("<path d=\"M" + x + " 47h24\" " + strokes.get(index) + "/>");
            svg.append("<text x=\"" + (x + 30) + "\" y=\"52\">" + escape(names.get(index)) + "</text>\n");
        }
    }

    private static void centre(StringBuilder svg, int y, String text) {
        svg.append("<text x=\"" + (Panel.LEFT + Panel.WIDTH / 2) + "\" y=\"" + y
                + "\" text-anchor=\"middle\" font-size=\"15\">" + escape(text) + "</text>\n");
    }

    private static String shortened(String text, int most) {
        return text.length() > most ? text.substring(0, most) + "..." : text;
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
