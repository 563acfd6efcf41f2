package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
    private static final String CLEAN = """
            kernel,omega,a,b,f,alpha,coefficients
            cos,2.5,-1,1,-0.5*x^2,,
            algebraic,100,0,1,1,-0.5,
            polynomial,10,0,1,x,,0 0.5 1
            """;

    private static Run batch(String table, String... options) {
        return Run.withInput(table, "batch -", options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffMy runs\r\n# of May\r\n Kernel ; OMEGA;A;B;F;Alpha;Coefficients;;\r\n\r\nCOS ;2,5;\u22121;1;-0,5*x^2;;;;\r\n;;;\r\n"
                        + "algebraic;100;0;1;1;-0,5\r\npolynomial;10;0;1;x;;0 0,5 1",
                "# kernel\tomega\ta\tb\tf\talpha\tcoefficients\ncos\t0.25D1\t-1\t1\t-0.5*x^2\n# sin\t1\t0\t1\tx\t\t\n"
                        + "algebraic\t100\t0\t1\t1\t-0.5\npolynomial\t10\t0\t1\tx\t\t0 0.5 1\n",
                "kernel omega a b f alpha coefficients\ncos 2.5 -1 1 -0.5*x^2\nalgebraic 100 0 1 1 -0.5\npolynomial 10 0 1 x \"\" \"0 0.5 1\"\n",
                """
        kernel      omega  a   b  f           alpha  coefficients
        cos         2.5    -1  1  -0.5 * x^2
        algebraic   100    0   1  1           -0.5
        polynomial  10     0   1  x                  0 0.5 1
        """
            })
    void everyFormGivesTheSameResults(String table) {
        Run run = batch(table);
        assertEquals(new Run(0, run.out(), ""), run);
        assertEquals(batch(CLEAN).column("re"), run.column("re"));
        assertEquals(run.out(), batch(run.out()).out());
    }

    @Test
    void aRowOfTooManyCellsIsOneInvalidRow() {
        String row = "cos,1,0,1,x";
        Run run = Run.withInput(
                "kernel,omega,a,b,f\n" + row + ",1".repeat(20_000) + "\n" + row + ",\"1\"".repeat(20_000) + "\n" + row,
                "batch -");
        assertEquals(List.of("invalid", "invalid", "ok"), run.column("status"));
    }

    @Test
    void aColumnNamedLikeADampedKernelsParameterPassesThroughOnOtherRows() {
        Run run = batch("""
                kernel;omega;a;b;f;Loss;damping
                cos;0;0;1,5;1;high;1,234
                damped-linear;0;0;inf;1;;0,5
                """);
        assertEquals(0, run.exit(), run.err());
        assertEquals(List.of("high", ""), run.column("Loss"));
        assertEquals(List.of("1,234", "0.5"), run.column("damping"));
        assertEquals(1.5, Double.parseDouble(run.column("re").get(0)), 1e-12);
        assertEquals(2, Double.parseDouble(run.column("re").get(1)), 1e-10);
        assertTrue(run.err().contains("the column Loss passes through"), run.err());
    }

    @Test
    void aFormulaWithALeadingMinusIsWrittenAsText() {
        assertEquals("'-0.5*x^2", batch(CLEAN).column("f").get(0));
    }

    @Test
    void aBadRowNamesItsLineAndStopsNoOther() {
        Run run = batch("""
                kernel,omega,a,b,f,alpha,note
                cosh,1,0,1,x,,
                algebraic,1,0,1,x,-2,
                cos,1,0,1,x,0.5,

                cos,1,0,1,2x,,
                cos,,0,1,x,,
                cos,1,5,0,1,x,,
                cos,1,0,1,x,,"stray
                cos,0,0,1,x,,"fine"
                """);
        List<String> causes = List.of(
                "line 2: unknown kernel 'cosh'; the valid ones are",
                "line 3: alpha must be a real number > -1",
                "line 4: unknown parameter 'alpha'",
                "line 6: f, character 2",
                "line 7: omega is empty",
                "line 8: it has 8 cells for 7",
                "line 9: its quotation marks");
        for (int row = 0; row < causes.size(); row++) {
            assertEquals("invalid", run.column("status").get(row));
            assertTrue(
                    run.column("message").get(row).startsWith(causes.get(row)),
                    run.column("message").get(row));
        }
        assertEquals(0.5, Run.value(run.rows().get(7)).re(), 1e-15);
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("7 of 8 rows failed"), run.err());
    }

    @Test
    void aNumberInBracketsIsAmbiguous() {
        assertTrue(batch("kernel,omega,a,b,f\ncos,1,(1),1,x\n").err().contains("may mean a minus"));
    }

    @Test
    void otherColumnsPassThroughAndAreNamedOnce() {
        Run run = batch("id,kernel,omega,a,b,f,alhpa,error\n#1,cos,1,0,1,x,=1+1,mine\n#2,cos,2,0,1,x,\"a\nb\",\n");
        assertEquals(List.of("#1", "#2"), run.column("id"));
        assertEquals(List.of("'=1+1", "a\nb"), run.column("alhpa"));
        assertEquals(List.of("mine", ""), run.column("input_error"));
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("id, alhpa, error (as input_error)"), run.err());
    }

    @Test
    void withoutAHeaderOnlyTheFiveRequiredColumnsAreKnown() {
        assertEquals(2, Run.value(batch("cos 0 0 2 x\n").rows().get(0)).re(), 1e-15);
        assertTrue(batch("algebraic,1,0,2,x,0.5\n").err().contains("line 1: no header says what these 6 columns are"));
        assertTrue(batch("kernel,w,a,b,f\ncos,1,0,2,x\n").err().contains("line 1: the header has no column omega"));
    }

    @Test
    void aKernelUnderAnotherHeadingIsNotLeftOut() {
        Run run = batch("weight,omega,a,b,f\ncos,3,0,1,x\ncos,,0,1,x\ncos,pi,0,1,x*cos(omega*x)\n");
        assertEquals(List.of("invalid", "ok", "ok"), run.column("status"));
        assertTrue(run.err().contains("the column weight names a kernel"), run.err());
        assertEquals(-2 / (Math.PI * Math.PI), Run.value(run.rows().get(2)).re(), 1e-14);
    }

    @Test
    void rowsKeepTheirOrderOnAnyNumberOfThreads() {
        List<String> omegas =
                IntStream.range(0, 2000).mapToObj(Integer::toString).toList();
        String table = "kernel,a,b,f,omega\nsin,0,1,x," + String.join("\nsin,0,1,x,", omegas);
        Run run = batch(table, "--threads", "5");
        assertEquals(omegas, run.column("omega"));
        assertEquals(run, batch(table, "--threads", "1"));
    }

    @Test
    void aFileMayBeItsOwnOutputAndSurvivesAFailure(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("runs.csv"), CLEAN).toString();
        assertEquals(
                2,
                batch(CLEAN + "cos,1,0,1,x\n".repeat(1500) + "\0", "--output", file)
                        .exit());
        assertEquals(CLEAN, Files.readString(Path.of(file)));
        assertEquals(new Run(0, "", ""), Run.of("batch", file, "--output", file));
        assertEquals(batch(CLEAN).out(), Files.readString(Path.of(file)));
    }

    @Test
    void aDoubtfulCommaOrLetterCaseIsNotedWithItsLine() {
        Run run = batch("""
                a,b,f
                0.5,1,x
                0.4,0.8,"gamma(2,5*x)/gamma(2.5*x)"
                0,1,k=2; K*x
                """);
        assertEquals(0, run.exit(), run.err());
        assertEquals(0.4, Run.number(run.rows().get(1), "re"), 1e-14);
        assertTrue(run.err().contains("line 3: a comma in f is read as a decimal mark"), run.err());
        assertTrue(run.err().contains("line 4: K is read as k"), run.err());
        assertEquals("", batch("a;b;f\n0,5;1;gamma(2,5*x)\n").err());
    }
}
