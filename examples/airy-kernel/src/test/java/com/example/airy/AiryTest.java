package com.example.airy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The contract cannot tell Ai from another solution of its equation. This does. */
class AiryTest {
    /** z, Ai(z) and Ai′(z), from mpmath's airyai at 40 digits. */
    private static final double[][] TABLE = {
        {-1000000.0, -0.0021912611413430574, 17.706164485139947},
        {-123.4, -0.07296911980287758, 1.696590445842066},
        {-9, -0.022133721547341403, -0.9756639809263316},
        {-8.99, -0.03187894300005332, -0.9732346604467258},
        {-4.2, 0.08921076323945072, -0.7822156078624519},
        {-0.7, 0.5110003975750101, -0.14464128564332104},
        {0, 0.3550280538878172, -0.2588194037928068},
        {0.5, 0.23169360648083348, -0.2249105326646839},
        {0.51, 0.22945031320445436, -0.223746167861668},
        {1.3, 0.09347466577150271, -0.12033386559018358},
        {4.2, 0.0006274958683091631, -0.001321000663887686},
        {8.99, 2.547097757264487e-09, -7.706320362450114e-09},
        {9, 2.47116843087249e-09, -7.480641389658946e-09},
        {50, 4.5849417240748285e-104, -3.244331819828799e-103},
    };

    @Test
    void meetsItsStatedAccuracy() {
        for (double[] row : TABLE) {
            double rate = Math.sqrt(Math.max(1, Math.abs(row[0])));
            double envelope = Math.hypot(row[1], row[2] / rate);
            double allowed = envelope * Math.ulp(1.0) * (16 + 4 * Math.pow(Math.abs(row[0]), 1.5));
            Airy airy = Airy.at(row[0]);
            assertEquals(row[1], airy.value(), allowed, "Ai at " + row[0]);
            assertEquals(row[2], airy.slope(), allowed * rate, "Ai' at " + row[0]);
        }
    }
}
