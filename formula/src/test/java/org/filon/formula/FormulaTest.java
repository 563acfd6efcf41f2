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
        "2^x*2, 16",
        "-x**2*2, -18",
        "ln(e)+arctan(0)+arcsin(0)+arccos(1), 1",
        "q=x+1; p=q^2; p-q, 12",
        "gamma=2; e=5; gamma(x)*gamma*e, 20",
        "q=1; q=Q+x; Q, 4",
        "K=200; k=2; K*k, 400",
        "'min(x,2)+max(x,2)*10', 32",
        "step(x)+step(x-3)+step(-x), 1.5",
        "re(x)+im(x)+conj(x)+arg(x), 6"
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

    @ParameterizedTest
    @CsvFileSource(resources = "/functions.csv")
    void specialFunctionsMatchMpmath(String text, double x, int order, double re, double im) {
        Complex expected = new Complex(re, im);
        Complex found = parse(text).derivatives(x, order, 1)[order];
        // An exponential magnifies the rounding of its argument by the logarithm of its value.
        double condition = 10 + Math.abs(Math.log(expected.abs()));
        // Off the axis, the error of log Γ is absolute near its zeros.
        double size = text.startsWith("loggamma") ? Math.max(1, expected.abs()) : expected.abs();
        assertEquals(0, found.minus(expected).abs(), (order == 0 ? 2e-15 : 1e-12) * condition * size);
    }

    @Test
    void derivativesExistWhereAnOperandVanishes() {
        // |1 + ix| = 1 + x²/2 − x⁴/8 + …
        assertEquals(1, parse("abs(1+i*x)").derivatives(0, 4, 1)[2].re(), 1e-15);
        assertEquals(-3, parse("abs(1+i*x)").derivatives(0, 4, 1)[4].re(), 1e-14);
        assertEquals(2, parse("x^2+0*i").derivatives(0, 3, 1)[2].re());
        assertEquals(0, parse("x^2").derivatives(0, 3, -1)[3].abs());
        assertEquals(-1.0 / 3, parse("sin(x)/x").derivatives(0, 2, 1)[2].re(), 1e-15);
        assertEquals(Double.NaN, parse("x^2.5").derivatives(0, 3, 1)[3].re());
    }

    @ParameterizedTest
    @CsvSource({
        "cosh(4.9*x)/sinh(5*x), 144, -14.4",
        "exp(20*x)/(exp(20*x)-1)^2, 30, -600",
        "exp(-2*x)*exp(x)*exp(x), 400, 0",
        "exp(-x)^0.01, 800, -8",
        "gamma(x+1)/gamma(x)/x, 300, 0",
        "log(1+exp(x))/x, 1e5, 0",
        "sqrt(x^4)/x^2, 1e-200, 0",
        "abs(cos(i*x+1))*2/exp(x), 900, 0"
    })
    void aQuotientOfOverflowsHasItsValue(String text, double x, double logarithm) {
        assertEquals(logarithm, Math.log(parse(text).value(x).re()), 2e-12);
    }

    @Test
    void namedConstantsGetTheirValuesLater() {
        Formula f = parse("unused=b; a*x+Omega");
        assertTrue(f.uses("A") && f.uses("omega") && f.uses("x") && !f.uses("b") && !f.uses("y"));
        assertEquals(11, f.with("a", 1).with("omega", 5).with("A", 2).value(3).re());
        assertTrue(assertThrows(FormulaException.class, () -> f.with("omega", 1).value(0))
                .getMessage()
                .startsWith("f, character 11: unknown name 'a'"));
        assertThrows(IllegalArgumentException.class, () -> f.with("b", 1));
        assertThrows(IllegalArgumentException.class, () -> f.with("x", 1));
    }

    @Test
    void definitionsAreNotWrittenOut() {
        assertEquals(
                0x1p900, parse("q=x;" + "q=q+q;".repeat(900) + "q").value(1).re(), 0x1p860);
        assertEquals(
                15_001, parse("q=x;" + "q=q+x;".repeat(15_000) + "q").value(1).re());
    }

    @Test
    void aFormulaIsComplexOnlyIfItMentionsI() {
        assertFalse(parse("unused=i; x").isComplex());
        assertTrue(parse("q=0*i; x+q").isComplex() && parse("hankel1(0,1)").isComplex());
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
                "j0(x) | 1: j0 means two things; write besselj(0,x) for the cylindrical Bessel function, or sphericalj(0,x)",
                "besselj(x,2) | 9: the order in besselj(order, argument) must be a real constant",
                "besselj(2*x) | 12: expected the two arguments",
                "besselj(0,0,5*x) | 12: expected the two arguments",
                "omega=2; x | 1: a definition cannot be named",
                "q=2*x | 6: after the definition of q comes ';'",
                "x; q=2 | 2: expected an operator, but found ';'; definitions come first",
                "kernel(cos,1) | 8: expected a kernel's name in quotation marks",
                "kernel('cos',x) | 13: after a kernel's name comes its frequency",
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
                assertThrows(FormulaException.class, () -> parse("1 + y").value(0))
                        .pointer());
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
                        .value(1)
                        .re());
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
                ("x x x x 1 2.5 e pi i + - * / ^ ( ) ) ) sin( log( abs( acos( 1e d . , \0 \u2212 \ud83d inf 0 ** q= ; q"
                                + " besselj(1, hankel2(.5, gamma( erfc( sinc( min(x, re( kernel( ' [ omega y")
                        .split(" ");
        Random random = new Random(1);
        int formulas = 0;
        for (int trial = 0; trial < 60_000; trial++) {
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
            // Real arithmetic, complex arithmetic and series agree wherever they all have a value.
            Complex value = formula.value(0.7);
            if (!formula.isComplex() && value.isFinite()) {
                assertEquals(
                        value.re(), parse(text + "+(i-i*x^0)").value(0.7).re(), 1e-14 * value.abs(), text.toString());
            }
            Complex fromSeries = formula.derivatives(0.7, 2, 1)[0];
            if (value.isFinite() && fromSeries.isFinite()) {
                assertEquals(0, fromSeries.minus(value).abs(), 1e-12 * value.abs(), text.toString());
            }
        }
        assertTrue(formulas > 1000);
    }
}
