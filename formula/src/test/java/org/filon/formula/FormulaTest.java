package org.filon.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static Formula parse(String text) {
        return Formula.parse("f", text);
    }

    @ParameterizedTest
    @CsvSource({
        "-x^2, -9",
        "2^3^2, 512",
        "2^-1, 0.5",
        "1-2-x, -4",
        "12/2/x, 2",
        "2*-x, -6",
        "(-2)^x, -8",
        "1+2*x^2, 19",
        "--x, 3",
        "1.5D+1, 15",
        ".5e1, 5",
        "2., 2",
        "\u22121e\u22121, -0.1",
        "ABS( 1 - X ), 2",
        "2*e/e, 2",
        "e^0*x, 3",
        "2^x*2, 16"
    })
    void followsTheUsualPrecedence(String text, double atThree) {
        assertEquals(atThree, parse(text).value(3).re());
        assertEquals(atThree, parse(text + "+0*i").value(3).re());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/derivatives.csv")
    void valuesAndDerivativesMatchMpmath(String text, double x, int order, double re, double im) {
        Complex expected = new Complex(re, im);
        double tolerance = (order == 0 ? 2e-15 : 1e-12) * expected.abs();
        assertEquals(
                0, parse(text).derivatives(x, order, 1)[order].minus(expected).abs(), tolerance);
        assertEquals(
                0,
                parse(text)
                        .derivatives(x, Math.max(order, 5), 1)[order]
                        .minus(expected)
                        .abs(),
                1e-12 * expected.abs());
    }

    @Test
    void aFormulaIsComplexOnlyIfItMentionsI() {
        assertFalse(parse("sqrt(sin(pi*x))").isComplex());
        assertEquals(Double.NaN, parse("sqrt(x)").value(-4).re());
        assertEquals(new Complex(0, 2), parse("sqrt(-x)+0*i").value(4));
        assertEquals(new Complex(0, 2), parse("sqrt(-4)+0*i").value(0));
        assertEquals(new Complex(-1, 0), parse("i^2").value(0));
    }

    @ParameterizedTest
    @CsvSource({"exp(i*x)/cosh(x)", "1/cosh(x+i)", "exp(-x^2+i*x)", "tanh(x+i)-1", "i/(1+exp(x))"})
    void anOverflowOnTheWayToZeroDoesNoHarm(String text) {
        assertEquals(0, parse(text).value(1e60).abs());
    }

    @Test
    void aKinkIsDifferentiatedFromOneSide() {
        assertEquals(-1, parse("abs(x)").derivatives(0, 1, -1)[1].re());
        assertEquals(1, parse("abs(x)").derivatives(0, 1, 1)[1].re());
        assertEquals(0, parse("x^2.5").derivatives(0, 2, 1)[2].re());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2x | 2: expected an operator, but found 'x'; write a product with *",
                "1+exp(x | 6: this '(' is never closed",
                "x) | 2: this ')' closes nothing",
                "1+lg(x) | 3: unknown function 'lg'",
                "sin x | 5: expected '(' after sin",
                "x+ | 3: expected a number, a name or '(', but found the end",
                "0,5 | 2: expected an operator, but found ','; write decimals with a point",
                "1e999 | 1: this number is too large"
            })
    void aMistakeIsPlacedAndNamed(String text, String message) {
        String actual = assertThrows(FormulaException.class, () -> parse(text)).getMessage();
        assertTrue(actual.startsWith("f, character " + message), actual);
    }

    @Test
    void theCaretStandsUnderTheMistake() {
        assertEquals(
                "  1 + y\n      ^",
                assertThrows(FormulaException.class, () -> parse("1 + y").value(0)).pointer());
    }

    @Test
    void constantsAreRealAndFinite() {
        assertEquals(2 * Math.PI, parse("2*pi").constant());
        for (String text : new String[] {"x", "i", "1/0", "sqrt(-1)", "inf", ""}) {
            assertThrows(IllegalArgumentException.class, () -> parse(text).constant(), text);
        }
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertEquals(50_000, parse("x" + "+x".repeat(49_999)).value(1).re());
        assertEquals(
                1,
                parse("(".repeat(Parser.MOST_NESTING) + "x" + ")".repeat(Parser.MOST_NESTING))
                        .value(1).re());
        for (String piece : new String[] {"(", "-", "x^", "sin("}) {
            String message = assertThrows(FormulaException.class, () -> parse(piece.repeat(20_000)))
                    .getMessage();
            assertTrue(message.contains("nested more than 200 deep"), message);
        }
        assertThrows(IllegalArgumentException.class, () -> parse("x" + "+x".repeat(50_000)));
    }

    @Test
    void randomTextGivesAFormulaOrAClearError() {
        String[] pieces =
                "x x x 1 2.5 e pi i + - * / ^ ( ) ) sin( log( abs( acos( 1e d . , \0 \u2212 \ud83d inf 0".split(" ");
        Random random = new Random(1);
        int formulas = 0;
        for (int trial = 0; trial < 40_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            Formula formula;
            try {
                formula = parse(text.toString());
                formula.value(0);
            } catch (FormulaException e) {
                assertTrue(
                        e.getMessage().matches("f, character \\d+: .{10,}")
                                && e.pointer().endsWith("^"),
                        e.getMessage());
                continue;
            }
            formulas++;
            // The three evaluators agree wherever they all have a value.
            Complex value = formula.value(0.7);
            if (!formula.isComplex() && Double.isFinite(formula.value(0.7).re())) {
                assertEquals(formula.value(0.7).re(), value.re(), text.toString());
            }
            Complex fromJet = formula.derivatives(0.7, 2, 1)[0];
            if (value.isFinite() && fromJet.isFinite()) {
                assertEquals(0, fromJet.minus(value).abs(), 1e-12 * value.abs(), text.toString());
            }
        }
        assertTrue(formulas > 1000);
    }
}
