package org.filon.cli.plot;

import java.util.List;
import org.filon.api.Complex;

/**
 * A picture in SVG of a complex function: its real part, imaginary part and modulus and, if the modulus spans two
 * decades or more, a second frame with that on a logarithmic scale. Its size does not grow with the number of points.
 */
public final class Plot {
    // From the palette of Okabe and Ito, which people who are colour-blind can tell apart.
    private static final String REAL_COLOUR = "#0072b2";
    private static final String IMAGINARY_COLOUR = "#e69f00";
    private static final String MODULUS_COLOUR = "#000";

    private static final int TOP = 64;
    private static final int UPPER_HEIGHT = 320;
    private static final int LOWER_HEIGHT = 220;
    private static final int GAP = 40;
    private static final int WIDTH = Panel.LEFT + Panel.WIDTH + Panel.RIGHT;
    private static final int LONGEST_TITLE = 100;

    private final String title;
    private final String variable;
    private final Axis horizontal;

    /** Whether the abscissas are negative on a logarithmic axis, which then shows their size. */
    private final boolean mirrored;

    private final Curve real = new Curve();
    private final Curve imaginary = new Curve();
    private final Curve modulus = new Curve();

    /** The modulus without its zeros, for the logarithmic scale. */
    private final Curve nonzero = new Curve();

    /**
     * Starts a plot with no points.
     *
     * @param title any text
     * @param variable the name of the horizontal axis
     * @param from one end of that axis
     * @param to the other end
     * @param logarithmic whether that axis is logarithmic, for which its ends have one sign
     */
    public Plot(String title, String variable, double from, double to, boolean logarithmic) {
        this.mirrored = logarithmic && from < 0;
        this.title = title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "..." : title;
        this.variable = mirrored ? "\u2212" + variable : variable;
        double one = mirrored ? -from : from;
        double other = mirrored ? -to : to;
        this.horizontal = Axis.covering(Math.min(one, other), Math.max(one, other), logarithmic, 0);
    }

    /** Adds a point. They come in increasing or decreasing order, and one that is not finite leaves a gap. */
    public void add(double abscissa, Complex value) {
        double share = horizontal.share(mirrored ? -abscissa : abscissa);
        double size = value.abs();
        real.add(share, value.re());
        imaginary.add(share, value.im());
        modulus.add(share, size);
        if (size != 0) {
            nonzero.add(share, size);
        }
    }

    /** {@return the picture} */
    public String svg() {
        boolean twoFrames = nonzero.most() > 100 * nonzero.least();
        int bottom = TOP + UPPER_HEIGHT + (twoFrames ? GAP + LOWER_HEIGHT : 0);
        String size = WIDTH + " " + (bottom + 56);
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" height=\"" + (bottom + 56)
                + "\" viewBox=\"0 0 " + size + "\" font-family=\"sans-serif\" font-size=\"13\">\n");
        svg.append("<title>" + escape(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        centre(svg, 24, title);
        legend(svg);

        List<Axis.Tick> ticks = horizontal.ticks(12);
        double least = Math.min(modulus.least(), Math.min(real.least(), imaginary.least()));
        Panel upper = new Panel(svg, TOP, UPPER_HEIGHT, Axis.covering(least, modulus.most(), false, 0.04));
        upper.frame(horizontal, ticks, "value");
        // The modulus goes under the parts, since it hides one of them wherever the other is zero.
        upper.curve(modulus, MODULUS_COLOUR);
        upper.curve(real, REAL_COLOUR);
        upper.curve(imaginary, IMAGINARY_COLOUR);
        if (twoFrames) {
            Panel lower = new Panel(
                    svg,
                    bottom - LOWER_HEIGHT,
                    LOWER_HEIGHT,
                    Axis.covering(nonzero.least(), nonzero.most(), true, 0.04));
            lower.frame(horizontal, ticks, "modulus");
            lower.curve(nonzero, MODULUS_COLOUR);
        }
        centre(svg, bottom + 44, variable);
        return svg.append("</svg>\n").toString();
    }

    private static void legend(StringBuilder svg) {
        List<String> names = List.of("real part", "imaginary part", "modulus");
        List<String> colours = List.of(REAL_COLOUR, IMAGINARY_COLOUR, MODULUS_COLOUR);
        for (int index = 0; index < names.size(); index++) {
            int x = Panel.LEFT + 160 + 160 * index;
            svg.append("<path d=\"M" + x + " 47h24\" stroke=\"" + colours.get(index) + "\" stroke-width=\"3\"/>");
            svg.append("<text x=\"" + (x + 30) + "\" y=\"52\">" + names.get(index) + "</text>\n");
        }
    }

    private static void centre(StringBuilder svg, int y, String text) {
        svg.append("<text x=\"" + (Panel.LEFT + Panel.WIDTH / 2) + "\" y=\"" + y
                + "\" text-anchor=\"middle\" font-size=\"15\">" + escape(text) + "</text>\n");
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
