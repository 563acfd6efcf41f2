package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "integral | unknown command 'integral'; the valid ones are integrate, batch",
                "integrate --kernel cos --omgea 1 --from 0 --to 1 x | unknown option --omgea",
                "help sweep | unknown command 'help'",
                "integrate --kernel log -p c=1 --omega 1 --from -inf --to 1 -x | unknown option -p; the valid ones are --kernel, -P,",
                "integrate --kernel log -Pc=1 --omega 1 --from -pi --to 1 -rtol 1 x | unknown option -rtol",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x + 1 | unexpected '+ 1'; put a formula in quotation marks",
                "integrate --kernel cos --omega w --from 0 --to 1 x | unknown name 'w'; define it first",
                "sweep --kernel cos --omega 0:2:3 --from 0 --to 1 x --plot a.svg --output ./a.svg | name the same file",
                "scatter --k 1 --theta 1 --picture a.png --output a.png | name the same file",
                "integrate --kernel cos --from 0 --to 1 x | --omega",
                "integrate --kernel coz --omega 1 --from 0 --to 1 x | algebraic, bessel-j",
                "integrate --kernel log -P alpha=1 --omega 1 --from 0 --to 1 x | unknown parameter 'alpha'; the valid ones are c",
                "integrate --kernel log -P c=1 -P C=2 --omega 1 --from 0 --to 1 x | given twice",
                "integrate --kernel algebraic -P alpha=-1 --omega 1 --from 0 --to 1 x | alpha must be a real number > -1",
                "integrate --kernel phase -P g=i*x --omega 1 --from 0 --to 1 x | i cannot appear",
                "integrate --kernel cos --omega inf --from 0 --to 1 x | only a limit",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x --rtol -1 | tolerance must be finite and >= 0",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x --threads 1.5 | '1.5' is not a count",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x --plugins nowhere | nowhere",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x --derivatives 1 | goes with --nodes",
                "integrate --kernel cos --omega 1 --from 0 --to 1 x --nodes 3 --basis legendre | Chebyshev basis only",
                "integrate --kernel quadratic --omega 9 --from -1 --to 1 x --nodes 4 | must be odd",
                "batch nowhere.csv | cannot read nowhere.csv: there is no such file",
                "sweep --kernel cos --omega 1:2 --from 0 --to 1 x | START:STOP:COUNT",
                "sweep --kernel cos --omega 1:2:1e10 --from 0 --to 1 x | from 1 to 1000000000",
                "sweep --kernel cos --omega 0:2:3 --log --from 0 --to 1 x | --log needs",
                "sweep --kernel cos --omega 0:2:3 x | either --from A --to B 'F', or --data FILE",
                "sweep --kernel cos --omega 0:2:3 --from 0 --to 1 x --plot a.png | must end in .svg",
                "moments --kernel cos --omega 1 --from 0 --to 1 --count 0 | --count must be a whole number from 1 to"
            })
    void badUsageNamesItsCause(String command, String cause) {
        Run run = Run.of(command);
        assertEquals(2, run.exit(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("filon: ") && run.err().contains(cause), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"integrate", "batch", "sweep", "moments", "kernels", "scatter", "completion"})
    void helpHasAnExample(String command) {
        Run run = Run.of(command + " --help");
        assertEquals(new Run(0, run.out(), ""), run);
        assertTrue(run.out().contains("--output FILE"), run.out());
        assertTrue(run.out().substring(run.out().indexOf("Example:")).contains("filon " + command));
    }

    @Test
    void kernelsAreDescribedAndCompleted() {
        assertTrue(Run.of("kernels Algebraic")
                .out()
                .matches("(?s)algebraic\n.*alpha: .* > -1.*; required\n.*c: .*default 0\n.*kernels-singular.*"));
        assertTrue(Run.of("completion").out().contains("\"signed-algebraic\""));
    }
}
