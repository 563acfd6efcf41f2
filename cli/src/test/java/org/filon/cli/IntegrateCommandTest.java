package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;

class IntegrateCommandTest {
    private static final String EXAMPLE =
            "integrate --kernel signed-algebraic -P alpha=-0.25 --from -1 --to 1 x/(1+x^2)+1/(1+x^4) --omega ";

    @Test
    void theThreeFormatsAgree() {
        NamedCsvRecord row = Run.of(EXAMPLE + "1e6 --format csv").rows().get(0);
        assertEquals(
                0,
                Run.value(row)
                        .minus(new Complex(-3.500474383521737e-7, 7.0665905470601679e-5))
                        .abs(),
                7e-15);
        assertTrue(Run.of(EXAMPLE + "1e6")
                .out()
                .startsWith("value        " + row.getField("re") + " + " + row.getField("im") + " i\n"));
        assertEquals(
                "{\"re\": %s, \"im\": %s, \"error\": %s, \"evaluations\": %s, \"status\": \"%s\", \"message\": \"%s\"}\n"
                        .formatted(row.getFields().toArray()),
                Run.of(EXAMPLE + "1e6 --format JSON").out());
    }

    @Test
    void valuesAndTheAmplitudeMayStartWithAMinus() {
        Run run = Run.of("integrate --kernel cos --omega -0 --from -pi --to -1e-300 -x --format csv");
        assertEquals(Math.PI * Math.PI / 2, Run.value(run.rows().get(0)).re(), 1e-14);
    }

    @Test
    void aValueMayFollowAnEqualsSign() {
        Run run = Run.of("integrate --kernel=phase -P g=x --omega=2 --from=-inf --to=\u221e --format=csv exp(-x^2)");
        assertEquals(Math.sqrt(Math.PI) / Math.E, Run.value(run.rows().get(0)).re(), 1e-10);
    }

    @Test
    void aFailureExitsWithOneAndIsValidJson() {
        Run run = Run.of("integrate --kernel cos --omega 1 --from -1 --to 1 log(x) --format json");
        assertEquals(1, run.exit());
        assertTrue(run.out().startsWith("{\"re\": null,") && run.out().contains("\"not-finite\""), run.out());
    }

    @Test
    void breaksShowANarrowFeature() {
        Run run = Run.of(
                "integrate --kernel cos --omega 0 --from 0 --to 1 sign(x-0.3)-sign(x-0.300001) --breaks 0.3,0.300001 --format csv");
        assertEquals(2 * (0.300001 - 0.3), Run.value(run.rows().get(0)).re(), 1e-15);
    }

    @Test
    void onlyABudgetThatIsGivenLimitsTheNodes() {
        String command = "integrate --kernel cos --omega 0 --from 0 --to 1 x^2 --format csv --nodes 131071";
        assertEquals(1.0 / 3, Run.value(Run.of(command).rows().get(0)).re(), 1e-14);
        assertEquals(
                List.of("budget"), Run.of(command + " --max-evaluations 1000").column("status"));
    }

    @Test
    void theFixedRuleTakesDerivativesAtAKinkFromWithinTheRange() {
        Run run = Run.of(
                "integrate --kernel cos --omega 0 --from 1 --to 0 abs(x)*abs(x-1) --format csv --nodes 0 --derivatives 1");
        assertEquals(-1.0 / 6, Run.value(run.rows().get(0)).re(), 1e-15);
    }

    @Test
    void theFixedRuleGainsFromDerivativesAndReportsItsTrueError() {
        Complex exact = new Complex(-0.0021739544328489395, 0.026640542048385535);
        double previous = Double.POSITIVE_INFINITY;
        for (int s = 0; s <= 2; s++) {
            NamedCsvRecord row = Run.of(EXAMPLE + "400 --format csv --nodes 5 --derivatives " + s)
                    .rows()
                    .get(0);
            double distance = Run.value(row).minus(exact).abs();
            assertEquals("ok", row.getField("status"));
            assertTrue(row.getField("message").contains("no tolerance"));
            assertEquals(distance, Run.number(row, "error"), 1e-11);
            assertTrue(distance < previous / 10);
            previous = distance;
        }
        assertEquals(
                List.of("budget"),
                Run.of(EXAMPLE + "400 --format csv --nodes 5 --rtol 1e-12").column("status"));
    }
}
