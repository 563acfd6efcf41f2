package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.filon.cli.formula.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeIntegrandTest {
    private static double value(Run run) {
        assertEquals(0, run.exit(), run.err());
        return Run.value(run.rows().get(0)).re();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--from 0 --to 1 cos(1e6*x) | sin(1e6)/1e6",
                "--omega 1e6 --from 0 --to 1 cos(omega*x) | sin(1e6)/1e6",
                "-P k=1e6 --from 0 --to 1 cos(k*x) | sin(1e6)/1e6",
                "--kernel cos --omega 1e6 --from 0 --to 1 2*cos(omega*x) | 1+sin(2e6)/2e6",
                "--kernel cos --omega 0 --from 0 --to inf exp(-(x-2000)^2) | sqrt(pi)",
                "--kernel cos --omega 3 -P s=2 --nodes 5 --from 0 --to 1 s*omega | 2*sin(3)",
                "--abel --from 0 --to inf x*cos(50*x) | -1/2500",
                "--from -PI --to 0 -PI*x | pi^3/2",
                "--from 1 --to 2 -hankel1(1,x) | besselj(0,2)-besselj(0,1)",
                "--from 0 --to 3 --breaks min(1,2),2 x | 4.5"
            })
    void integrateTakesTheIntegrandAsItStands(String arguments, String value) {
        double expected = Constants.value("the value", value);
        assertEquals(expected, value(Run.of("integrate --format csv " + arguments)), 1e-10 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--from 0 --to 1 cos(omega*x) | --omega W is required",
                "--kernel cos --from 0 --to 1 x | --omega W is required",
                "--nodes 5 --from 0 --to 1 x | needs a --kernel",
                "-P nu=1 --from 0 --to 1 x | has no constant named nu",
                "--from 0 --to 1 j0(x) | besselj(0,x) for the cylindrical"
            })
    void aMistakeIsNamed(String arguments, String message) {
        Run run = Run.of("integrate " + arguments);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void theExplanationGoesToStandardError() {
        Run run = Run.of("integrate --format csv --explain --from 0 --to 1 sin(1e6*x)*abs(x-0.5)");
        assertEquals(1, run.rows().size());
        assertTrue(
                run.err().contains("kernel sin at the frequency 1000000")
                        && run.err().contains("break points 0.5"),
                run.err());
    }

    @Test
    void theExplanationOfASweepOrATableNamesItsRoutes() {
        Run sweep = Run.of("sweep --explain --omega 1e3:1e4:500 --from 0 --to 1 cos(omega*x)/(2+x)");
        assertTrue(
                sweep.err().contains("routes:") && sweep.err().contains("by parts, in vector lanes: 500"), sweep.err());
        Run table = Run.withInput("0 1\n1 2\n2 0\n3 1\n", "sweep --explain --omega 1,2,3 --data - y*cos(omega*x)");
        assertTrue(table.err().contains("direct Fourier sums: 3"), table.err());
        Run constant = Run.of("sweep --explain --threads 2 -P a=1:2:40 --from 0 --to 1 cos(1e4*x)/(a+x)");
        assertTrue(constant.err().contains("on a single panel: 40"), constant.err());
    }

    @Test
    void aBatchNeedsNoKernelAndReadsBack() {
        Run run = Run.withInput("a,b,f,nu\n0,1,cos(1e6*x),mine\n0,1,sin(omega*x),\n0,1,x,1,2,3\n", "batch -");
        assertEquals(List.of("ok", "invalid", "invalid"), run.column("status"));
        assertEquals("mine", run.column("nu").get(0));
        assertEquals(run.column("status"), Run.withInput(run.out(), "batch -").column("status"));
        Run mixed = Run.withInput(
                "kernel,omega,a,b,f,nu\nAuto,,0,1,x,\nauto,2,0,1,omega,\ncos,0,0,1,3,\nauto,,0,1,x,2\ncos,,0,1,x,\n,,0,1,x,\n",
                "batch -");
        assertEquals(List.of("ok", "ok", "ok", "invalid", "invalid", "invalid"), mixed.column("status"));
        assertEquals(2, Run.value(mixed.rows().get(1)).re(), 1e-14);
        assertEquals(0.5, value(Run.withInput("kernel,a,b,f\nauto,0,1,x\n", "batch -")), 1e-15);
    }

    @Test
    void aCommaIsDecimalUnlessItSeparatesArguments() {
        Run run = Run.withInput("a;b;f\n0;0,5;besselj(1,2*x)*exp(-0,0*x)*max(1,(0,5))\n", "batch -");
        assertEquals("besselj(1,2*x)*exp(-0.0*x)*max(1,(0.5))", run.column("f").get(0));
        assertEquals((1 - 0.7651976865579666) / 2, value(run), 1e-14);
        assertArrayEquals(new double[] {0, -1, 0.5}, Constants.list("c", " 0  -1 1/2"));
        assertArrayEquals(new double[] {1, 3}, Constants.list("c", "min(1, 2) 3"));
        assertEquals(Double.NEGATIVE_INFINITY, Constants.limit("a", " -Inf"));
    }

    @Test
    void twoSpellingsThatBothHaveValuesAreTwoConstants() {
        Run run = Run.of("integrate --from 0 --to 1 --format csv -P K=200 -P k=2 K*k");
        assertEquals(400, Run.number(run.rows().get(0), "re"), 1e-12);
        Run single = Run.of("integrate --from 0 --to 1 --format csv -P k=2 K*k");
        assertEquals(4, Run.number(single.rows().get(0), "re"), 1e-14);
        assertTrue(single.err().contains("K is read as k"), single.err());
    }
}
