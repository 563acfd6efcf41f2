package org.filon.formula;

import static org.filon.formula.IntegrandTest.DEFAULTS;
import static org.filon.formula.IntegrandTest.FILON;
import static org.filon.formula.IntegrandTest.of;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.junit.jupiter.api.Test;

class RecognitionPropertyTest {
    private final Random random = new Random(1);

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns a number of few binary digits, so that rearranged constants round alike. */
    private String rate(double least, double most) {
        double value = least * Math.pow(most / least, random.nextDouble());
        return Double.toString(
                Math.scalb(Math.rint(Math.scalb(value, 9 - Math.getExponent(value))), Math.getExponent(value) - 9));
    }

    private static void assertAgree(Integral first, Integral second, String what) {
        assertTrue(
                first.value().minus(second.value()).abs() <= first.error() + second.error(),
                () -> what + "\n" + first + "\n" + second);
    }

    @Test
    void rearrangingAFormulaLeavesItsIntegral() {
        for (int trial = 0; trial < 30; trial++) {
            String angle = rate(0.1, 1e7) + "*" + pick("x", "x", "(x-0.25)", "x^2", "(x+x^3)") + pick("", "+1");
            String other = pick("sin(%s*x)", "besselj(1,%s*x)", "sinc(%s*x)", "(1-cos(%s*x))/x", "exp(i*%s*x)")
                    .formatted(rate(0.1, 1e6));
            String decay = "exp(-" + rate(0.2, 5) + "*x)";
            String divisor = pick("(1+x^2)", "sqrt(x)", "(2+x)", "cosh(x)");
            double to = random.nextBoolean() ? 2 : Double.POSITIVE_INFINITY;
            String plain = "cos(" + angle + ")*" + other + "*" + decay + "/" + divisor;
            List<String> factors =
                    new ArrayList<>(List.of("cos(" + angle + ")", "(" + other + ")", decay, divisor + "^-1"));
            Collections.shuffle(factors, random);
            String rest = "*" + other + "*" + decay + "/" + divisor;
            Integral expected = of(plain).integrate(0, to);
            assertFalse(expected.status().isFailure(), () -> plain + ": " + expected);
            for (String form : List.of(
                    String.join("*", factors),
                    "t=" + angle + "; c=cos(t); h=" + other + "; w=" + decay + "/" + divisor + "; w*(h*c)",
                    "(exp(i*(" + angle + "))+1/exp(i*(" + angle + ")))/2" + rest,
                    "re(e^(-i*(" + angle + ")))" + rest)) {
                Integral found = of(form).integrate(0, to);
                assertFalse(found.status().isFailure(), () -> form + ": " + found);
                assertAgree(expected, found, form + " to " + to);
            }
        }
    }

    private String formula(int depth) {
        if (depth == 0) {
            return pick("x", "x", "(x-0.7)", "2", "0.3", "i", "(1+x^2)", "omega", "0");
        }
        String u = formula(depth - 1);
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> "(" + u + pick("+", "-", "*", "*", "/") + formula(depth - 1) + ")";
            case 3 -> "(" + u + "^" + pick("2", "3", "-1", "0.5", "0") + ")";
            case 4, 5 ->
                pick(
                                "sin(",
                                "cos(",
                                "exp(i*",
                                "sinc(",
                                "besselj(1,",
                                "hankel2(0,",
                                "sphericaly(0,",
                                "airyai(",
                                "cosh(i*")
                        + pick("60", "-130", "omega") + "*" + formula(random.nextInt(2)) + ")";
            case 6 -> pick("min(", "max(") + u + "," + formula(depth - 1) + ")";
            default ->
                pick("re(", "im(", "conj(", "abs(", "exp(", "sqrt(", "step(", "cos(", "atan(", "log1p(", "erf(") + u
                        + ")";
        };
    }

    /** At these frequencies the engine can also integrate a formula as a black box, on a fine grid, which is the reference. */
    @Test
    void randomFormulasAgreeWithPlainQuadrature() {
        Options options = DEFAULTS.withRelativeTolerance(1e-8).withMaxEvaluations(10_000);
        double[] grid = IntStream.range(-22, 40).mapToDouble(j -> j / 20.0).toArray();
        int compared = 0;
        for (int trial = 0; trial < 200; trial++) {
            String text = formula(1 + random.nextInt(3));
            double from = random.nextBoolean() ? 0.1 : -1.1;
            Formula formula = Formula.parse(text).with("omega", 90);
            Integral found = Integrand.of(FILON, formula).integrate(from, 2, options);
            Integral plain = FILON.integrate(
                    Amplitude.complex(formula::value), FILON.kernel("cos"), 0, from, 2, options.withBreaks(grid));
            if (!plain.status().isFailure()) {
                compared++;
                assertFalse(found.status().isFailure(), () -> text + " from " + from + ": " + found + "\n" + plain);
                assertTrue(
                        found.value().minus(plain.value()).abs()
                                <= found.error()
                                        + plain.error()
                                        + 1e-12 * (1 + plain.value().abs()),
                        () -> text + " from " + from + ": " + found + "\n" + plain);
            }
        }
        assertTrue(compared > 130, compared + " were compared");
    }
}
