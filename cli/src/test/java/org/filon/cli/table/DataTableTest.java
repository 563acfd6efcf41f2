package org.filon.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
    private static final double[][] EXPECTED = {{0, 0.5, 2}, {-1.25, 0.001, 1234.5}};

    private final List<String> notes = new ArrayList<>();

    private double[][] read(byte[] bytes, DecimalMark decimal, String... columns) throws IOException {
        return read(
                bytes,
                decimal,
                columns.length == 0 ? DataRequest.whole() : DataRequest.whole(String.join(",", columns)));
    }

    /** Gives x, and then each function's real parts, imaginary parts and error bars, as far as it has them. */
    private double[][] read(byte[] bytes, DecimalMark decimal, DataRequest request) throws IOException {
        Samples samples = DataTable.read(source(bytes, decimal), request);
        return Stream.concat(
                        Stream.of(samples.x()),
                        samples.series().stream().flatMap(y -> Stream.of(y.re(), y.im(), y.sigma())))
                .filter(Objects::nonNull)
                .toArray(double[][]::new);
    }

    private TableSource source(byte[] bytes, DecimalMark decimal) {
        return new TableSource("data", new ByteArrayInputStream(bytes), null, decimal, notes::add);
    }

    private double[][] read(String text, double low, double high) throws IOException {
        return read(text.getBytes(UTF_8), null, new DataRequest(List.of(), null, 0, LineRange.ALL, null, low, high));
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
                ",,\n,time,signal,\n,0,-1.25,\n,0.5,0.001,\n,2,1234.5,\n",
                "3\n0 -1.25\n0.5 0.001\n2 1234.5\nEND\n",
                "3,\n0,-1.25\n0.5,0.001\n2,1234.5\nTotal,1233.251\n",
                "300 1.5\nTime Signal\n0 -1.25\n% paused\n0.5 0.001\n2 1234.5 ! last\n\n1 2 3\n",
                "@ view 0.1, 0.1, 0.7, 0.8\n@ world 0, 0, 1, 1\n@ a 1, 2, 3\n@ b 1, 2, 3\n0 -1.25\n0.5 0.001\n2 1234.5\n&",
                "name,x,y\n@a,0,-1.25\n%b,0.5,0.001\n!c,2,1234.5\n",
                "##JCAMP-DX=5\n##X_FACTOR= 0.5 $$ nm\n##XYDATA=(XY..XY)\n0, -1.25\n1, 0.001\n4, 1234.5\n##END=",
                "Channels 1,2,3\n0,0 -1,25\n0,5 0,001\n2,0 1234,5\n",
                "# Hz dB\n0 -1.25\n0.5 0.001\n2 1234.5\n"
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
                "omega,re,im,error,status\n2,3,5,0,ok\n1,4,6,0,ok",
                "! freq reS11 imS11\n2 3 5\n1 4 6",
                "(2+0j),(3+5j)\n(1+0j),(4+6j)",
                "t;y\n2;3,0+5,0i\n1;4 + 6im",
                "2 (3.0,5.0)\n1 (4.,6.E0)"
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
            {"2.0- 3e1-\n1.0- 2.5-\n0 1\n1 2\n", "line 2: in the column of x, '1.0-' is not a number"},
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
            {"#L Q I sigma\n0 1 2\n1 2 3\n", "--sigma"},
            {"0 0\nsome words\n2 8\n3 27\n", "line 2: in the column of x, 'some' is not"},
            {"0 0\n1 1\n2 8\nend\n3 27\n", "line 4: in the column of x, 'end' is not"},
            {"0 0\n1 1\n2 8\nend\n3 27 1\n", "line 4: in the column of x, 'end' is not"},
            {"t,v\nabout 0.5,1\n1,1\n2,8\n", "line 2: in the column of x, 'about 0.5'"},
            {"0.0-1.0E+00\n1.0 2.0E+00\n2.0 3.0E+00\n", "line 1: in the column of x, '0.0-1.0E+00'"},
            {"0 abc\n1 1\n2 8\n", "line 1: in the column of y, 'abc'"},
            {"0 0\n1 1\n2 8\n\n1.5 3\n", "line 5: x = 1.5 is out of order"},
            {"8 0\n9 1\n1", "line 3: y is missing"},
            {"0,0\n1,1\n2;8\n", "line 3: in the column of x, '2;8'"},
            {"0 0\n1 1\n2x 8\n", "line 3: in the column of x, '2x'"},
            {"0 0\n1 2j\n2 8\n", "line 2: in the column of y, '2j' is not a number"},
            {"0 0\n1+1j 2\n2 8\n", "line 2: in the column of x, '1+1j' is not real"},
            {"0 0\n1 1\n\n0 2\n1 3\n", "2 blocks: 1 on lines 1 to 2, 2 on lines 4 to 5"},
            {"0 0\n1 1\n0 2\n1 3\n".repeat(50), "5 on lines 9 to 10, ... 100 on lines 199 to 200"},
            {"1.5\n2.5\n3.5\n", "give --columns 0,1"},
            {"0,1\n1,2\n2" + ",3".repeat(20_000), "line 3: there are more than 16384 columns"},
            {"0,1\n1,2\n2" + ",\"3\"".repeat(20_000), "line 3: there are more than 16384 columns"},
            {"##JCAMP-DX=5\n##XYDATA=(X++(Y..Y))\n100 A23J1\n103 B1k2\n", "line 3: this is JCAMP-DX"},
            {"##JCAMP-DX=5\n##NTUPLES=NMR\n##FACTOR=1,2\n0 1\n1 2\n", "JCAMP-DX with several spectra"},
            {"# GHz S MA R 50\n1 1 0 1 0 1 0\n1 0 1 0 1 0\n1 0 1 0 1 0\n", "Touchstone with several lines"},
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
        assertEquals("data: skipped line 2 above the table, '0 s,2 V'", notes.get(0));
    }

    @Test
    void valuesMayBeMissingOutsideTheRangeButRowsMayNotBeSpoilt() throws IOException {
        String text = "0,nan\n1,\n2,4\n3,9\n4,16\n5,#N/A\n6,36\n7,49\n8,-inf\n";
        assertArrayEquals(new double[][] {{2, 3, 4}, {4, 9, 16}}, read(text, 2, 3.5));
        assertEquals("data: skipped lines 1 to 2 above the table; lines 6 to 9 below the table", notes.get(0));
        assertArrayEquals(new double[][] {{6, 7}, {36, 49}}, read(text, 6, 7));
        assertArrayEquals(new double[][] {{2, 1}, {4, 1}}, read("3 nan\n2 4\n1 1\n", 1, 2));
        for (double[] range : new double[][] {{1.5, 3, 2}, {2, 6, 6}, {4.5, 7, 6}, {6, 7.5, 9}}) {
            String message = assertThrows(IOException.class, () -> read(text, range[0], range[1]))
                    .getMessage();
            assertTrue(message.startsWith("data, line " + (int) range[2] + ":"), message);
        }
        assertThrows(IOException.class, () -> read(text.replace("#N/A", "2x5"), 2, 3.5));
    }

    @Test
    void gzipIsReadWholeOrNotAtAll() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String member : List.of("x,y\n0,-1.25\n0.5,0.001\n", "2,1234.5\n")) {
            try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
                stream.write(member.getBytes(UTF_8));
            }
        }
        byte[] bytes = packed.toByteArray();
        assertArrayEquals(EXPECTED, read(bytes, null));
        for (int length : new int[] {5, 20, bytes.length - 3}) {
            String message = assertThrows(IOException.class, () -> read(Arrays.copyOf(bytes, length), null))
                    .getMessage();
            assertTrue(message.contains("cut short"), message);
        }
    }

    @Test
    void touchstoneDecibelsAreTurnedIntoComplexValues() throws IOException {
        double[][] read = read("# MHz S DB R 50\n1 -20 60\n2 40 180\n");
        assertArrayEquals(new double[] {0.05, -100}, read[1], 1e-13);
        assertArrayEquals(new double[] {0.05 * Math.sqrt(3), 0}, read[2], 1e-13);
    }

    @Test
    void countedRowsAreNeverShiftedByALostValue() throws IOException {
        assertArrayEquals(new double[][] {{0, 1, 2}, {1.5, 7, 2}}, read("Volts in all\n1.5\n7\n2\n", "0,1"));
        assertArrayEquals(
                new double[][] {{0, 1}, {1.5, 7}}, read("1,5\n7\n".getBytes(UTF_8), DecimalMark.COMMA, "0,1"));
        for (String text : List.of("1\n2\n\n4\n5\n", "1\n2\nnan\n4\n5\n", "1\n2\n3x\n4\n5\n", "1,5\n2,5\n")) {
            assertThrows(IOException.class, () -> read(text, "0,1"), text);
        }
    }

    @Test
    void severalColumnsComeWithTheirErrorBars() throws IOException {
        byte[] text = "# t, a, b, da, db\n0 1 2 3 4\n2 5 6 7 8\n".getBytes(UTF_8);
        DataRequest request = new DataRequest(List.of("t,a:b"), "da:", 0, LineRange.ALL, x -> -x / 2, -1, 0);
        assertArrayEquals(new double[][] {{-0.0, -1}, {1, 5}, {3, 7}, {2, 6}, {4, 8}}, read(text, null, request));
        assertArrayEquals(
                new double[][] {{0, 2}, {4, 8}, {1, 5}, {2, 6}}, read(text, null, DataRequest.whole("1,5", "t,2,3")));
    }

    @Test
    void aFileOfTooManyRowsIsRefusedLongBeforeItsEnd() {
        byte[] row = ("1 2" + " ".repeat(60) + "\n").getBytes(UTF_8);
        int length = 20_000_000 * row.length;
        InputStream endless = new InputStream() {
            private int place;

            @Override
            public int read() {
                assertTrue(place < length / 100);
                return row[place++ % row.length];
            }

            @Override
            public int available() {
                return length - place;
            }
        };
        TableSource source = new TableSource("data", endless, null, null, notes::add);
        String message = assertThrows(IOException.class, () -> DataTable.read(source, DataRequest.whole()))
                .getMessage();
        assertTrue(message.matches(".*about (19|20)\\d{6} rows, and at most 10000000 .*"), message);
    }

    @Test
    void aListOfNumbersKeepsItsOrder() throws IOException {
        for (String text : List.of("3\n1e2\n\n3\n", "# k P\n3 1\n100 1\n3 2\n", "omega,status\n3,ok\n100,ok\n3,ok\n")) {
            assertArrayEquals(new double[] {3, 100, 3}, DataTable.firstColumn(source(text.getBytes(UTF_8), null)));
        }
        assertThrows(IOException.class, () -> DataTable.firstColumn(source("1\nx\n2\n".getBytes(UTF_8), null)));
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        byte[] text = "x\ty\n0\t1,500\n1\t2\n".getBytes(UTF_8);
        assertEquals(1.5, read(text, DecimalMark.COMMA)[1][0]);
        assertEquals(1500, read(text, DecimalMark.POINT)[1][0]);
        assertArrayEquals(new double[][] {{0, 1}, {7, 8}}, read("x,y,Sigma\n0,5,7\n1,6,8\n", "1", "sigma"));
    }
}
