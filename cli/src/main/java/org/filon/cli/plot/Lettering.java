package org.filon.cli.plot;

import java.awt.geom.Line2D;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Map;

/** Draws lines, and the few letters that the picture of a field needs, on a machine that may have no fonts. */
final class Lettering {
    /** The shades from white to black. They follow one another in the palette. */
    static final int GREYS = 16;

    /** From one letter to the next, in pixels. */
    private static final int ADVANCE = 11;

    private static final double STROKE_WIDTH = 1.4;

    /** Each letter's strokes as "x y x y ...", separated by commas, in pixels right and up from its foot. */
    private static final Map<Character, String> LETTERS = Map.of(
            '0', "4 0 2 .7 .8 3 .5 6 .8 9 2 11.3 4 12 6 11.3 7.2 9 7.5 6 7.2 3 6 .7 4 0",
            '1', "1.5 10.5 4.5 12 4.5 0, 1.5 0 7.5 0",
            '2', ".8 10.5 2.2 11.7 4 12 6 11.4 7.1 9.8 7 8 5.8 6 .5 0 7.5 0",
            '-', "0 5 8 5",
            'x', ".5 9 7.5 0, .5 0 7.5 9",
            'y', ".5 9 4.2 0, 7.8 9 3.2 -2.4 2.3 -3.3 1 -3.5",
            'R', ".5 0 .5 12 4.5 12 6.5 11.2 7.3 9 6.5 6.8 4.5 6 .5 6, 4.2 6 8 0",
            'e', ".5 4.8 7.5 4.8 6.9 7.3 5.6 8.7 4 9 2.2 8.5 1 7 .5 4.5 1 2 2.4 .5 4.3 0 7 .8",
            'u', ".8 9 .8 3 1.4 1 3.3 0 5.5 .6 7.2 2.5, 7.2 9 7.2 0");

    private final WritableRaster raster;
    private final int white;

    /** Takes an image, and the place in its palette of the first grey. */
    Lettering(WritableRaster raster, int white) {
        this.raster = raster;
        this.white = white;
    }

    /** Writes text with its middle at a point. */
    void text(String text, double x, double y) {
        double left = Math.rint(x - 0.5 * (ADVANCE * text.length() - 3));
        double foot = Math.rint(y) + 6.5;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            for (String stroke : LETTERS.getOrDefault(letter, "0 0").split(", ", -1)) {
                double[] points = Arrays.stream(stroke.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                for (int at = 2; at < points.length; at += 2) {
                    line(left + points[at - 2], foot - points[at - 1], left + points[at], foot - points[at + 1]);
                }
            }
            left += ADVANCE;
        }
    }

    /** Draws a line, darkening each pixel by about the share of it that is covered. */
    void line(double x1, double y1, double x2, double y2) {
        for (int row = (int) Math.min(y1, y2) - 1; row <= Math.max(y1, y2) + 1; row++) {
            for (int column = (int) Math.min(x1, x2) - 1; column <= Math.max(x1, x2) + 1; column++) {
                double cover = 0.5 + 0.5 * STROKE_WIDTH - Line2D.ptSegDist(x1, y1, x2, y2, column + 0.5, row + 0.5);
                int grey = white + (int) Math.round(Math.min(cover, 1) * (GREYS - 1));
                // The field's shades come before the greys, and are left as they are.
                int present = raster.getSample(column, row, 0);
                if (present >= white && grey > present) {
                    raster.setSample(column, row, 0, grey);
                }
            }
        }
    }
}
