package org.filon.cli.plot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.filon.api.Complex;
import org.filon.scattering.Solution;

/**
 * The real part of the total field for |x| ≤ 2.25 and |y| ≤ 1.25, from blue at −2 through white to red at 2, with the
 * screen in black, axes and a colour bar. It sets pixels only, and so needs no fonts or display.
 */
public final class FieldPicture {
    /** At this wavenumber a wave is four pixels long. */
    public static final int MOST_WAVENUMBER = 300;

    // Both are even, so that no pixel's centre lies on the screen's line.
    private static final int WIDTH = 900;
    private static final int HEIGHT = 500;

    // The margins around the field. The colour bar stands in the right one.
    private static final int LEFT = 64;
    private static final int TOP = 16;
    private static final int RIGHT = 144;
    private static final int BOTTOM = 56;
    private static final int BAR_LEFT = LEFT + WIDTH + 20;
    private static final int BAR_WIDTH = 20;
    private static final int TICK = 6;

    private static final double PIXELS_PER_UNIT = 200;
    private static final int SCREEN_THICKNESS = 4;

    /** The standing wave in front of the screen has twice the incident amplitude. */
    private static final double FULL_SCALE = 2;

    /** Colours at equal steps from −FULL_SCALE to FULL_SCALE. */
    private static final int[] SCALE = {0x0a2f66, 0x4a94c8, 0xfafafa, 0xe07050, 0x700a20};

    /** Odd, so that zero has a shade. In the palette, the greys from white to black follow the shades. */
    private static final int SHADES = 63;

    private static final int BLACK = SHADES + Lettering.GREYS - 1;

    private FieldPicture() {}

    /** {@return the picture as a PNG file} */
    public static byte[] png(Solution solution) throws IOException {
        double[] xs = new double[WIDTH];
        double[] ys = new double[HEIGHT];
        Arrays.setAll(xs, column -> (column + 0.5 - 0.5 * WIDTH) / PIXELS_PER_UNIT);
        Arrays.setAll(ys, row -> (0.5 * HEIGHT - row - 0.5) / PIXELS_PER_UNIT);
        Complex[][] field = solution.totalField(xs, ys);
        BufferedImage image = new BufferedImage(
                LEFT + WIDTH + RIGHT, TOP + HEIGHT + BOTTOM, BufferedImage.TYPE_BYTE_INDEXED, palette());
        WritableRaster raster = image.getRaster();
        fill(raster, 0, 0, image.getWidth(), image.getHeight(), SHADES);
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                boolean onScreen =
                        Math.abs(xs[column]) < 1 && 2 * Math.abs(ys[row]) * PIXELS_PER_UNIT < SCREEN_THICKNESS;
                raster.setSample(LEFT + column, TOP + row, 0, onScreen ? BLACK : shade(field[row][column].re()));
            }
            fill(raster, BAR_LEFT, TOP + row, BAR_WIDTH, 1, shade(FULL_SCALE * (1 - (2 * row + 1.0) / HEIGHT)));
        }
        label(new Lettering(raster, SHADES));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    private static void fill(WritableRaster raster, int left, int top, int width, int height, int colour) {
        int[] samples = new int[width * height];
        Arrays.fill(samples, colour);
        raster.setSamples(left, top, width, height, 0, samples);
    }

    private static void label(Lettering pen) {
        double bottom = TOP + HEIGHT + 0.5;
        double middle = TOP + 0.5 * HEIGHT;
        double barRight = BAR_LEFT + BAR_WIDTH + 0.5;
        box(pen, LEFT - 0.5, LEFT + WIDTH + 0.5);
        box(pen, BAR_LEFT - 0.5, barRight);
        for (int value = -2; value <= 2; value++) {
            String text = Integer.toString(value);
            double x = LEFT + 0.5 * WIDTH + value * PIXELS_PER_UNIT;
            pen.line(x, bottom, x, bottom + TICK);
            pen.text(text, x, bottom + 19);
            double level = middle - value * (HEIGHT + 1) / (2 * FULL_SCALE);
            pen.line(barRight, level, barRight + TICK, level);
            pen.text(text, barRight + (value < 0 ? 21 : 26), level);
            double y = middle - value * PIXELS_PER_UNIT;
            if (y > TOP && y < bottom) {
                pen.line(LEFT - 0.5 - TICK, y, LEFT - 0.5, y);
                pen.text(text, LEFT - (value < 0 ? 23 : 18), y);
            }
        }
        pen.text("x", LEFT + 0.5 * WIDTH, bottom + 40);
        pen.text("y", LEFT - 48, middle - 2);
        pen.text("Re u", barRight + 72, middle);
    }

    private static void box(Lettering pen, double left, double right) {
        double top = TOP - 0.5;
        double bottom = TOP + HEIGHT + 0.5;
        pen.line(left, top, right, top);
        pen.line(left, bottom, right, bottom);
        pen.line(left, top, left, bottom);
        pen.line(right, top, right, bottom);
    }

    private static int shade(double value) {
        double share = 0.5 + 0.5 * Math.max(-1, Math.min(1, value / FULL_SCALE));
        return (int) Math.round(share * (SHADES - 1));
    }

    private static IndexColorModel palette() {
        byte[][] channels = new byte[3][BLACK + 1];
        for (int grey = SHADES; grey <= BLACK; grey++) {
            for (byte[] channel : channels) {
                channel[grey] = (byte) (0xff * (BLACK - grey) / (BLACK - SHADES));
            }
        }
        for (int shade = 0; shade < SHADES; shade++) {
            double place = (SCALE.length - 1.0) * shade / (SHADES - 1);
            int below = Math.min((int) place, SCALE.length - 2);
            for (int channel = 0; channel < 3; channel++) {
                int shift = Byte.SIZE * (2 - channel);
                int from = (SCALE[below] >> shift) & 0xff;
                int to = (SCALE[below + 1] >> shift) & 0xff;
                channels[channel][shade] = (byte) Math.round(from + (place - below) * (to - from));
            }
        }
        return new IndexColorModel(Byte.SIZE, BLACK + 1, channels[0], channels[1], channels[2]);
    }
}
