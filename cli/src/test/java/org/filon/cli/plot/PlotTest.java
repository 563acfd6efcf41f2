package org.filon.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotTest {
    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    private static List<String> labels(Axis axis) {
        return axis.ticks(6).stream()
                .map(tick -> tick.label() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void aMillionPointsStaySmallAndASpikeSurvives() {
        Plot plot = new Plot("noise", "y", "n", 0, 1e6, false).function("");
        Random random = new Random(5);
        for (int n = 0; n <= 1_000_000; n++) {
            plot.add(0, n, new Complex(n == 123_457 ? 900 : random.nextDouble(), random.nextDouble()), 0);
        }
        String svg = plot.svg();
        assertTrue(svg.length() < 150_000, svg.length() + " characters");
        assertTrue(svg.contains(">800</text>"));
    }

    @Test
    void aTitleStaysText() throws Exception {
        Document picture = parse(new Plot("<script>a & b</script>\1", "<y>", "<n>", 0, 1, false)
                .function("<a>")
                .function("&")
                .svg());
        assertEquals(
                "<script>a & b</script> ",
                picture.getElementsByTagName("title").item(0).getTextContent());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, false, 0",
        "5, 5, true, 1",
        "-1e308, 1e308, false, 1e308",
        "1e-320, 1e308, true, 4.9e-324",
        "-100, -1, true, NaN",
        "1e15, 1000000000000000.1, false, -3",
        "0, 4.9e-324, false, Infinity",
        "1e9, 1000000001, true, 1"
    })
    void extremeRangesGiveAPicture(double from, double to, boolean logarithmic, double value) throws Exception {
        Plot plot = new Plot("t", "y", "n", from, to, logarithmic).function("").bands("error");
        plot.add(0, from, Complex.real(value), value);
        plot.add(0, to, Complex.imaginary(-value), Double.POSITIVE_INFINITY);
        String svg = plot.svg();
        assertEquals("svg", parse(svg).getDocumentElement().getTagName());
        assertFalse(svg.contains("NaN") || svg.contains("Infinity"));
    }

    private static String drawn(Complex unit, double error) {
        Plot plot = new Plot("t", "G", "r", 0, 9, false).function("").bands("error");
        for (int r = 0; r < 10; r++) {
            plot.add(0, r, unit.times(Math.cos(r) * Math.exp(-r)), error);
        }
        return plot.svg();
    }

    @Test
    void onlyThePartsThatAreNotZeroAreDrawn() {
        assertTrue(drawn(new Complex(1, 1), 0).matches("(?s).*>G<.*>modulus<.*>real part<.*>imaginary part<.*>r<.*"));
        assertFalse(drawn(Complex.ONE, 0).matches("(?s).*(modulus|part|\\|G).*"));
        assertFalse(drawn(Complex.I, 0).contains("real part"));
    }

    @Test
    void theErrorIsABandUnlessTheLineHidesIt() {
        assertTrue(drawn(Complex.ONE, 0.1).contains(" opacity="));
        assertTrue(drawn(Complex.ONE, 1e-9).contains("error, thinner than the line"));
    }

    @Test
    void ticksAreRound() {
        assertEquals(List.of("\u22120.2", "0", "0.2", "0.4", "0.6"), labels(new Axis(-0.3, 0.7, false)));
        assertEquals(List.of("0", "5e\u22127", "1e\u22126", "1.5e\u22126"), labels(new Axis(0, 1.6e-6, false)));
        assertEquals(List.of("10^0", "10^2", "10^4", "10^6", "10^8"), labels(new Axis(1, 1e9, true)));
        assertEquals(List.of("5", "10", "20", "50"), labels(new Axis(3, 70, true)));
    }
}
