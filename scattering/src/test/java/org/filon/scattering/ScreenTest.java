package org.filon.scattering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
    private static final Filon FILON = Filon.load();
    private static final Map<Double, Screen> SCREENS = new ConcurrentHashMap<>();
    private static final Map<String, Solution> SOLUTIONS = new ConcurrentHashMap<>();
    private static final double THETA = Math.PI / 4;

    private static Solution solve(double k, IncidentWave wave) {
        Screen screen = SCREENS.computeIfAbsent(k, unused -> Screen.of(FILON, k));
        return SOLUTIONS.computeIfAbsent(k + " " + wave, unused -> screen.solve(wave));
    }

    private static void assertNear(Complex expected, Complex actual, double tolerance) {
        double gap = expected.minus(actual).abs();
        assertTrue(gap <= tolerance, () -> actual + " is " + gap + " from " + expected + ", above " + tolerance);
    }

    /** Draws a direction with |sin t| ≥ 1/2. */
    private static double steepAngle(Random random) {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(Math.PI / 6, 5 * Math.PI / 6);
    }

    /** The sum of two half-planes' far fields, whose error over the peak is about k^(−5/2) for steep directions. */
    private static Complex twoEdges(double k, double theta, double t) {
        double a = Math.cos(theta);
        double b = Math.cos(t);
        return Complex.polar(Math.sqrt((1 + a) * (1 - b)), k * (b - a))
                .minus(Complex.polar(Math.sqrt((1 - a) * (1 + b)), k * (a - b)))
                .times(2 / (b - a));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "fields.csv")
    void agreesWithASpectralSolver(
            double k, double theta, double width, String quantity, double x, double y, double re, double im) {
        Solution solution = solve(k, IncidentWave.gaussianBeam(theta, width));
        Complex expected = new Complex(re, im);
        switch (quantity) {
            case "field" -> assertNear(expected, solution.scatteredField(x, y), solution.residual());
            case "far" -> assertNear(expected, solution.farField(x), 1e-6 * Math.max(k, 1));
            default -> assertNear(expected, solution.density(x), 1e-4 * Math.max(k, expected.abs()));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "optics.csv")
    void geometricalOpticsAgreesWithBruteForce(double k, double theta, double width, double s, double re, double im) {
        IncidentWave wave = IncidentWave.gaussianBeam(theta, width);
        assertNear(new Complex(re, im), Screen.geometricalOptics(FILON, k, wave, s), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e6})
    void farFieldFollowsTheTwoEdgeFormula(double k) {
        Solution solution = solve(k, IncidentWave.plane(THETA));
        double sin = Math.sin(THETA);
        double peak = 4 * k * sin;
        assertNear(new Complex(-2 / sin, peak), solution.farField(THETA), 1e-8 * peak);
        Random random = new Random(1);
        for (int draw = 0; draw < 100; draw++) {
            // Every other direction is within a few lobes of the peak.
            double t = draw % 2 == 0 ? steepAngle(random) : THETA + random.nextDouble(-20, 20) / k;
            assertNear(twoEdges(k, THETA, t), solution.farField(t), 1e-8 * peak);
        }
        assertTrue(solution.residual() < 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e6})
    void farFieldIsReciprocal(double k) {
        Solution solution = solve(k, IncidentWave.plane(THETA));
        Random random = new Random(2);
        for (int draw = 0; draw < 6; draw++) {
            double t = steepAngle(random);
            Complex reversed = solve(k, IncidentWave.plane(t + Math.PI)).farField(THETA + Math.PI);
            assertNear(reversed, solution.farField(t), 1e-8 * 4 * k * Math.sin(THETA));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 100, 1e6, 1e8})
    void fieldIsContinuousOntoTheScreensLine(double k) {
        Solution solution = solve(k, IncidentWave.plane(THETA));
        double height = 1e-13 / Math.max(k, 1);
        for (double x : new double[] {-1.5, -1, -0.4, 0.123, 0.9, 1 - 1e-9}) {
            assertNear(solution.scatteredField(x, 0), solution.scatteredField(x, height), 1e-8 + 1e-13 * k);
        }
        assertNear(Complex.ZERO, solution.totalField(0.123, 0), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 100})
    void fieldApproachesTheFarField(double k) {
        Solution solution = solve(k, IncidentWave.plane(THETA));
        // A 3-4-5 triangle of powers of two makes r and kr exact.
        double r = 5 * 0x1p32;
        Complex spreading =
                Complex.polar(1 / Math.sqrt(8 * Math.PI * k * r), k * r).times(Complex.polar(1, Math.PI / 4));
        Complex field = solution.scatteredField(3 * 0x1p32, 4 * 0x1p32);
        assertNear(solution.farField(Math.atan2(4, 3)), field.dividedBy(spreading), 1e-6 * k);
    }

    @Test
    void narrowBeamIsReflectedWholeAndLeavesAShadow() {
        double k = 1e6;
        IncidentWave beam = IncidentWave.gaussianBeam(-THETA, 1e-3);
        Solution solution = solve(k, beam);
        // The beam's formula is itself only this near to a wave.
        assertNear(beam.field(k, 0.5, -0.5).negate(), solution.scatteredField(0.5, 0.5), 1e-6);
        assertNear(Complex.ZERO, solution.totalField(0.5, -0.5), 1e-6);
        assertTrue(beam.field(k, 0.5, -0.5).abs() > 0.5);
    }

    @Test
    void gridAgreesWithSinglePoints() {
        Solution solution = solve(100, IncidentWave.plane(-2));
        double[] xs = {-2, -1, 0, 0.37, 1.01};
        double[] ys = {-0.5, 0, 1e-6, 0.02, 0.5, 1e4};
        Complex[][] grid = solution.totalField(xs, ys);
        for (int row = 0; row < ys.length; row++) {
            for (int column = 0; column < xs.length; column++) {
                assertNear(solution.totalField(xs[column], ys[row]), grid[row][column], 1e-4);
            }
        }
    }

    @Test
    void residualCoversTheErrorAndFallsWithTheDegree() {
        IncidentWave wave = IncidentWave.plane(-2);
        Complex accurate = solve(100, wave).scatteredField(0.3, 0.5);
        double previous = 10;
        for (int degree = 0; degree <= 6; degree += 2) {
            Solution solution = Screen.of(FILON, 100, degree).solve(wave);
            assertNear(accurate, solution.scatteredField(0.3, 0.5), solution.residual());
            assertTrue(solution.residual() < previous / 4);
            previous = solution.residual();
        }
    }

    @Test
    void threadsShareOneFactorisation() {
        Screen screen = Screen.of(FILON, 5, 4);
        IntStream angles = IntStream.range(0, 16);
        List<Complex> together = angles.parallel()
                .mapToObj(theta -> screen.solve(IncidentWave.plane(theta)).farField(1))
                .toList();
        for (int theta = 0; theta < together.size(); theta++) {
            assertEquals(screen.solve(IncidentWave.plane(theta)).farField(1), together.get(theta));
        }
    }

    @Test
    void refusesWhatHasNoMeaning() {
        Solution solution = solve(5, IncidentWave.plane(0));
        refused("wavenumber", () -> Screen.of(FILON, 0));
        refused("wavenumber", () -> Screen.of(FILON, Double.NaN));
        refused("degree", () -> Screen.of(FILON, 1, 21));
        refused("theta", () -> IncidentWave.plane(Double.NaN));
        refused("width", () -> IncidentWave.gaussianBeam(1, -1));
        refused("1/k", () -> solve(5, IncidentWave.gaussianBeam(1, 0.1)));
        refused("between", () -> solution.density(1));
        refused("y must", () -> solution.totalField(0, Double.POSITIVE_INFINITY));
        refused("-1 to 1", () -> Screen.geometricalOptics(FILON, 5, IncidentWave.plane(1), 2));
    }

    private static void refused(String cause, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
