package org.filon.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
    private static final double[][] EXPECTED = {{0, 0.5, 2}, {-1.25, 0.001, 1234.5}};

    private final List<String> notes = new ArrayList<>();

    private double[][] read(byte[] bytes, DecimalMark decimal, String... columns) throws IOException {
        return DataTable.read(
                new TableSource("data", new ByteArrayInputStream(bytes), null, decimal, notes::add), List.of(columns));
    }

    private double[][] read(String text, String... columns) throws IOException {
        return read(text.getBytes(UTF_8), null, columns);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n0,-1.25\n0.5,0.001\n2,1234.5\n",
                "0,-1.25\r\n0.5,0.001\r\n2,1234.5",
                "\ufeff X , Y \r0, -1.25\r\r0.5, 0.001\r,\r2, 1234.5\r\u001a",
                "x\ty\n0\t\u22121.25\n0.5\t1.0D-3\n2\t1234.5\n",
                "sep=;\nx;y\n0;-1,25\n0,5;0,001\n2;1.234,5\n",
                "0 -1,25\n0,5 0,001\n2 1234,5\n",
                "Run 3 at 20 K\n\n# t (s)  signal (V)\n   0  -1.25\n  .5   1e-3\n # paused\n  2.  1234.5 # last\n",
                "x\ty\n0\t\t-1.25\n0.5\t0.001\n2\t\t1234.5\n",
                "2024-01-05 12:30\n0 -1.25\n0.5 0.001\n2 1234.5\n",
                "x,y\n[1],[1/s]\n0,-1.25\n0.5,0.001\n2,1234.5\n",
                "Temperature,300\nx,y\ns,V\n0,-1.25\n0.5,0.001\n2,1234.5\n",
                "\"y\",\"x\"\n\"-1,25\",\"0\"\n\"0,001\",\"0,5\"\n\"1 234,5\",\"2\"\n",
                ",x,y\n0,0,-1.25\n1,0.5,0.001\n2,2,1234.5\n",
                "\"x\" \"y\"\n\"1\" 0 -1.25\n\"2\" 0.5 0.001\n\"3\" 2 1234.5\n",
                "t,x,label\n0,-1.25,\"a\nb\"\n0.5,0.001,c\n2,\"1,234.5\",\n",
                ",,\n,time,signal,\n,0,-1.25,\n,0.5,0.001,\n,2,1234.5,\n"
            })
    void everyFormGivesTheSameSamples(String text) throws IOException {
        assertArrayEquals(EXPECTED, read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameSamples(String encoding) throws IOException {
        String text = "t (\u00b5s);T (\u00b0C)\r\n0;\u20131,25\r\n0,5;0,001\r\n2;1234,5\r\n";
        assertArrayEquals(EXPECTED, read(text.getBytes(Charset.forName(encoding)), null));
        assertEquals(encoding.startsWith("windows") ? 1 : 0, notes.size(), notes.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,3,5\n1,4,6",
                "x,y,im\n2,3,5\n1,4,6",
                "Im(y),x,Re(y)\n5,2,3\n6,1,4",
                "t y y_imag\n2 3 5\n1 4 6",
                "omega,re,im,error,status\n2,3,5,0,ok\n1,4,6,0,ok"
            })
    void findsTheImaginaryPart(String text) throws IOException {
        assertArrayEquals(new double[][] {{2, 1}, {3, 4}, {5, 6}}, read(text));
    }

    static Stream<String[]> refusals() {
        return Stream.of(new String[][] {
            {"x,y\n0,1\n1,2\n1,3\n", "line 4: x = 1.0 is repeated from line 3"},
            {"x,y\n0,1\n\n2,2\n1,3\n", "line 5: x = 1.0 is out of order"},
            {"x,y\n0,\n1,2\n2,3\n", "line 2: y is missing"},
            {"0\n1 2\n2 3\n", "line 1: y is missing"},
            {",1\n1,2\n2,3\n", "line 1: x is missing"},
            {"0,NaN\n1,2\n2,3\n", "line 1: in the column of y, 'NaN' is not a number"},
            {"x,y\n(1.0),(2.5)\n0,1\n1,2\n", "line 2: in the column of x, the brackets in '(1.0)'"},
            {"2.0- 3e1-\n1.0- 2.5-\n0 1\n1 2\n", "line 1: in the column of x, '2.0-' is not a number"},
            {"t;gain\n<0,1;5%\n1;1\n2;2\n", "line 2: in the column of x, '<0,1' is not a number"},
            {"x,y\n0,1\n#N/A,2\n2,3\n", "line 3: in the column of x, '#N/A'"},
            {"x,y\n0,1\n1,2\n2,3,5\n", "line 4: it has 3 cells"},
            {"x,y\n0,1\n1,2\n2,1e999\n", "line 4: in the column of y, '1e999' is too large"},
            {"x,y\n0,1\n1,2\n2,\"3\n", "line 4: its quotation marks"},
            {"x\ty\n0\t1,500\n1\t2\n", "line 2: in the column of y, the mark in 1,500 may be decimal"},
            {"x y\n0,5 1.500\n1 2\n", "line 2: in the column of y, the mark in 1.500 may be decimal"},
            {"x,y,sigma\n0,1,2\n1,2,3\n", "'sigma' may or may not be y's imaginary part"},
            {"# t signal sigma\n0 1 2\n1 2 3\n", "cannot tell which of its 3 columns"},
            {"0,5,1,5\n1,5,2,5\n", "cannot tell which of its 4 columns"},
            {"x,y\n0,1\n", "fewer than two samples"},
            {"", "it is empty"},
            {"PK\3\4", "workbook"},
            {"1 2\n" + "9".repeat(1_000_001), "line 2: the line is longer than 1000000 characters"}
        });
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void aBadOrAmbiguousFileIsRefusedWithTheCause(String text, String cause) {
        String message = assertThrows(IOException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;y\n0,5;1.500\n1;2\n", "x,y\n0.5,\"1,500\"\n1,2\n"})
    void thousandsThatTheOtherNumbersSettleAreReadWithANote(String text) throws IOException {
        assertEquals(1500, read(text)[1][0]);
        assertTrue(notes.get(0).contains("is read as 1500"));
    }

    @Test
    void aSkippedRowThatMightBeDataIsNamed() throws IOException {
        assertArrayEquals(new double[][] {{1, 2}, {3, 4}}, read("x,y\n0 s,2 V\n1,3\n2,4\n"));
        assertEquals(List.of("data: line 2 is read as a heading, not as data"), notes);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        byte[] text = "x\ty\n0\t1,500\n1\t2\n".getBytes(UTF_8);
        assertEquals(1.5, read(text, DecimalMark.COMMA)[1][0]);
        assertEquals(1500, read(text, DecimalMark.POINT)[1][0]);
        assertArrayEquals(new double[][] {{0, 1}, {7, 8}}, read("x,y,Sigma\n0,5,7\n1,6,8\n", "1", "sigma"));
    }
}
