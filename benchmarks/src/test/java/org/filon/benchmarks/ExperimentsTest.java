package org.filon.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the figures of the manual's page on the experiments show, apart from their times. */
class ExperimentsTest {
    private static final Filon FILON = Filon.load();

    /** The errors oscillate about their trend, which moves a slope fitted over two decades by less than this. */
    private static final double SLOPE_TOLERANCE = 0.05;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theBeamsErrorGainsAPowerOfOmegaForEachDerivative(int s) {
        Curve errors = new BeamExperiment(FILON).againstOmega(s);
        assertTrue(Arrays.stream(errors.y()).allMatch(error -> error > 1e-14), "the error reaches rounding");
        assertTrue(errors.slope() < -(s + 1) + SLOPE_TOLERANCE, "the slope is " + errors.slope());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.8, 0, 0.3, 0.99})
    void theBeamsRuleConvergesAtAnyCollocationPoint(double point) {
        assertEquals(0, new BeamExperiment(FILON).error(100, point, 60, 1), 1e-11);
    }

    @Test
    void theAlgebraicErrorHasThePapersOrders() {
        List<Curve> curves = new AlgebraicExperiment(FILON).errors().get(0).curves();
        for (int s = 0; s <= 2; s++) {
            double slope = curves.get(s).slope();
            assertTrue(slope < -(s + 1.75) + SLOPE_TOLERANCE, "the slope for s = " + s + " is " + slope);
        }
    }

    @Test
    void theThreeRulesComputeTheSameIntegral() {
        // At ω = 100, by quadrature in extended precision.
        Complex truth = new Complex(-0.005622867164699772, 0.063096294467425826);
        AlgebraicExperiment experiment = new AlgebraicExperiment(FILON);
        for (Complex value : List.of(
                experiment.direct(100, 17),
                experiment.compositeFilon(100, 100),
                experiment.clenshawCurtis(100, 2000))) {
            assertEquals(0, value.minus(truth).abs(), 1e-7 * truth.abs(), value.toString());
        }
    }

    @Test
    void theForwardRunFailsWhereThePaperSaysAndTheStableSolveDoesNot() {
        GrowthExperiment experiment = new GrowthExperiment(FILON);
        assertGrowthFrom(GrowthExperiment.OMEGA, experiment.algebraic(-0.2));
        assertGrowthFrom(GrowthExperiment.OMEGA * (1 - 0.2) / 2, experiment.hankel(0.2));
    }

    private static void assertGrowthFrom(double onset, Chart chart) {
        Curve forward = chart.curves().get(0);
        double spoilt = IntStream.range(0, forward.x().length)
                .filter(index -> forward.y()[index] > 1e-8)
                .mapToDouble(index -> forward.x()[index])
                .findFirst()
                .orElseThrow();
        assertTrue(spoilt > onset && spoilt < 1.5 * onset, chart.title() + " is spoilt from n = " + spoilt);
        Curve stable = chart.curves().get(2);
        assertEquals(300, stable.x()[stable.x().length - 1]);
        assertTrue(Arrays.stream(stable.y()).allMatch(error -> error < 1e-12), chart.title());
    }
}
