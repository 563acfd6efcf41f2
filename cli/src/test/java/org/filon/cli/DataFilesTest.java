package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.Objects;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the forms that instruments and programs save. */
class DataFilesTest {
    private static Run run(String file, String options) throws Exception {
        Path path =
                Path.of(DataFilesTest.class.getResource("/data-files/" + file).toURI());
        return Run.of(
                "sweep --kernel cos --omega 0:0:1 " + Objects.toString(options, "") + (options == null ? "" : " ")
                        + "--data",
                path.toString());
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            factor.jdx           |                              | 156.25  | 0     | y by 0.001
            mag-angle.s1p        | --columns 1,2,3              | 0       | 2.5   | Touchstone with magnitudes and angles
            scope-index.csv      |                              | 156.25  | 0     | x only counts the rows
            scope-index.csv      | --x 1e-3*x                   | 0.15625 | 0     | skipped lines 1 to 2 above
            end-mark.xvg         |                              | 156.25  | 0     | line 10 below the table, '&'
            count-line.sq        |                              | 156.25  | 0     | line 1 above the table, '6'
            footer.dat           | --columns 1,2                | 156.25  | 0     | lines 8 to 10 below
            numeric-preamble.txt | --columns 1,2                | 156.25  | 0     | lines 1 to 4 above the table, where line 2 has
            one-block.lammps.dat | --columns 2,4                | 156.25  | 0     | line 4 above the table, '100 6'
            one-block.lammps.dat | --columns TimeDelta,v_a*v_a  | 156.25  | 0     | line 4 above
            blocks.lammps.dat    | --columns 2,4 --block -1     | 156.25  | 0     | block 2 of 2 is read, on lines 12 to 17
            blocks.lammps.dat    | --columns 2,4 --block 1      | 0       | 0     | block 1 of 2
            blocks.lammps.dat    | --columns 1,4 --block 2      | 156.25  | 0     | block 2 of 2
            blocks.lammps.dat    | --columns 2,4 --lines 12:15  | 20.25   | 0     |
            comments.s1p         | --columns 1,2,3              | 156.25  | 0     | a comment on line 4
            nan-tail.dat         | --to 5                       | 156.25  | 0     | lines 7 to 8 below
            numpy-complex.txt    |                              | 156.25  | 312.5 |
            scope-no-time.csv    | --columns 0,2 --x 2*x        | 312.5   | 0     |
            scope-side-notes.csv | --columns 4,5                | 156.25  | 0     |
            wrong-header.gr      | --columns r,G                | 156.25  | 0     |
            names.s1p            | --columns FREQ,S11RE,S11IM   | 1.25    | 0     |
            """)
    void givesItsValueAndSaysWhatItSkipped(String file, String options, double re, double im, String note)
            throws Exception {
        Run run = run(file, options);
        assertEquals(0, run.exit(), run.err());
        assertEquals(0, Run.value(run.rows().get(0)).minus(new Complex(re, im)).abs(), 1e-12);
        assertTrue(note == null || run.err().contains(note), run.err());
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            packed.jdx           | --columns 1,2           | line 9: this is JCAMP-DX with packed
            mag-angle.s1p        | --columns 1,3,2         | Touchstone
            blocks.lammps.dat    | --columns 2,4           | 1 on lines 5 to 10, 2 on lines 12 to 17; choose with --block
            blocks.lammps.dat    | --columns 2,4 --block 3 | there is no block 3
            nan-tail.dat         |                         | line 7: in the column of y
            nan-tail.dat         | --to 5.5                | line 7: in the column of y
            scope-no-time.csv    |                         | --columns 0,Y
            scope-side-notes.csv |                         | give --columns 4,5
            wrong-header.gr      | --columns r,F           | The names on line 4 are
            """)
    void isRefusedWithWhatToDo(String file, String options, String advice) throws Exception {
        Run run = run(file, options);
        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains(advice), run.err());
    }

    @Test
    void aStepThatGrowsSuddenlyLeavesTheEstimateUseful() throws Exception {
        NamedCsvRecord row = run("grid-jump.dat", null).rows().get(0);
        double error = Math.abs(Run.number(row, "re") - (1 / 0.5 - 1 / 1.12));
        assertTrue(error <= Run.number(row, "error") && Run.number(row, "error") <= 100 * error, row.toString());
    }
}
