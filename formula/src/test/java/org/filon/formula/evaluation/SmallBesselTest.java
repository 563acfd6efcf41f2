package org.filon.formula.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.filon.formula.expression.Operation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallBesselTest {
    /** The argument is x to a power. The logarithms of the moduli are from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "BESSELJ, 160, 0.5, 1, -877.2923426892944, 1",
        "BESSELJ, 2000.25, 900, 1, -1092.3363606319922, 1",
        "BESSELJ, 1.5, 1e-200, 3, -2073.650987335954, 1",
        "BESSELI, 400.5, 20, 1, -1081.0630482270346, 1",
        "BESSELI, 3, 1e-150, 1, -1040.0344928582285, 1",
        "BESSELY, 160, 0.5, 1, 871.0724438712383, -1",
        "BESSELY, 2000.25, 900, 1, 1083.703708336114, -1",
        "BESSELY, 0, 1e-200, 3, 6.779463305683278, -1",
        "BESSELY, 0.001, 1e-200, 2, 6.51166420285341, -1",
        "BESSELY, 2.75, 1e-200, 2, 2534.0802418210556, -1",
        "BESSELK, 400.5, 20, 1, 1074.3759419435376, 1",
        "BESSELK, 0, 1e-200, 3, 7.231046010972732, 1",
        "BESSELK, 0.25, 1e-200, 2, 231.02667143868268, 1",
        "SPHERICALJ, 200, 1, 1, -1004.6344768047434, 1",
        "SPHERICALY, 200, 1, 1, 998.6405278156345, -1"
    })
    void valuesBeyondDoublesMatchMpmath(
            Operation function, double nu, double x, int power, double logarithm, int sign) {
        Scaled z = Scaled.of(Complex.real(x)).power(Complex.real(power));
        assertTrue(SmallBessel.serves(nu, z));
        Scaled value = SmallBessel.of(function, nu, z);
        assertEquals(logarithm, value.log().re(), 1e-13 + 4 * Math.ulp(logarithm));
        assertEquals(sign, Math.signum(value.mantissa().re()));
    }
}
