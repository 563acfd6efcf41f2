package org.filon.cli.plot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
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
 * screen in black. It sets pixels only, and so needs no fonts or display.
 */
public final class FieldPicture {
    /** At this wavenumber a wave is four pixels long. */
    public static final int MOST_WAVENUMBER = 300;

    // Both are even, so that no pixel's centre lies on the screen's line.
    private static final int WIDTH = 900;
    private static final int HEIGHT = 500;

    private static final double PIXELS_PER_UNIT = 200;
    private static final int SCREEN_THICKNESS = 4;

    /** The standing wave in front of the screen has twice the incident amplitude. */
    private static final double FULL_SCALE = 2;

    /** Colours at equal steps from −FULL_SCALE to FULL_SCALE. */
    private static final int[] SCALE = {0x0a2f66, 0x4a94c8, 0xfafafa, 0xe07050, 0x700a20};

    /** Odd, so that zero has a shade. The place after the last shade is the screen's. */
    private static final int SHADES = 63;

    private FieldPicture() {}

    /** {@return the picture as a PNG file} */
    public static byte[] png(Solution solution) throws IOException {
        double[] xs = new double[WIDTH];
        double[] ys = new double[HEIGHT];
        Arrays.setAll(xs, column -> (column + 0.5 - 0.5 * WIDTH) / PIXELS_PER_UNIT);
        Arrays.setAll(ys, row -> (0.5 * HEIGHT - row - 0.5) / PIXELS_PER_UNIT);
        Complex[][] field = solution.totalField(xs, ys);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_INDEXED, palette());
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                boolean onScreen =
                        Math.abs(xs[column]) < 1 && 2 * Math.abs(ys[row]) * PIXELS_PER_UNIT < SCREEN_THICKNESS;
                image.getRaster().setSample(column, row, 0, onScreen ? SHADES : shade(field[row][column].re()));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    private static int shade(double value) {
        double share = 0.5 + 0.5 * Math.max(-1, Math.min(1, value / FULL_SCALE));
        return (int) Math.round(share * (SHADES - 1));
    }

    private static IndexColorModel palette() {
        byte[][] channels = new byte[3][SHADES + 1];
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
        return new IndexColorModel(Byte.SIZE, SHADES + 1, channels[0], channels[1], channels[2]);
    }
}
