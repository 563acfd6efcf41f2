package com.example.airy;

/**
 * Ai(z) and Ai′(z) for real z. Relative to the envelope, the error is under 16 + 4|z|^(3/2) ulps, which is what a wave's
 * default accuracy allows.
 */
record Airy(double value, double slope) {
    /** From here on, the smallest term of the asymptotic series is about exp(−2ζ) = exp(−36), below an ulp. */
    private static final double FAR = 9;

    private static final Airy AT_ZERO = new Airy(0.3550280538878172, -0.2588194037928068);
    private static final Airy AT_FAR = asymptotic(FAR);

    static Airy at(double z) {
        if (!(Math.abs(z) < FAR)) {
            return asymptotic(z);
        }
        // Stepping leftwards is stable, since Ai then grows or oscillates. Near zero one step does little harm.
        double here = z > 0.5 ? FAR : 0;
        Airy airy = z > 0.5 ? AT_FAR : AT_ZERO;
        for (; here - z > 0.5; here -= 0.5) {
            airy = airy.stepped(here, -0.5);
        }
        return airy.stepped(here, z - here);
    }

    /** Sums Taylor's series about z, whose terms follow from y″ = zy. Thirty reach an ulp for a step up to 1/2. */
    private Airy stepped(double z, double step) {
        double[] taylor = new double[30];
        taylor[0] = value;
        taylor[1] = slope;
        for (int n = 2; n < taylor.length; n++) {
            taylor[n] = (z * taylor[n - 2] + (n > 2 ? taylor[n - 3] : 0)) / (n * (n - 1));
        }
        double sum = 0;
        double derivative = 0;
        for (int n = taylor.length - 1; n >= 0; n--) {
            derivative = derivative * step + sum;
            sum = sum * step + taylor[n];
        }
        return new Airy(sum, derivative);
    }

    /** The expansions in 1/ζ, for ζ = (2/3)|z|^(3/2), with their terms summed in four classes by k mod 4. */
    private static Airy asymptotic(double z) {
        double root = Math.sqrt(Math.abs(z));
        double zeta = 2 * Math.abs(z) * root / 3;
        double[] u = {1, 0, 0, 0};
        double[] v = {1, 0, 0, 0};
        double term = 1;
        for (int k = 1; k <= 36 && term > 1e-17; k++) {
            term *= (6.0 * k - 5) * (6 * k - 1) / (72 * k * zeta);
            u[k % 4] += term;
            v[k % 4] -= term * (6 * k + 1) / (6 * k - 1);
        }
        double scale = 1 / Math.sqrt(Math.PI * root);
        if (z > 0) {
            double decay = scale * Math.exp(-zeta) / 2;
            return new Airy(decay * (u[0] - u[1] + u[2] - u[3]), -decay * root * (v[0] - v[1] + v[2] - v[3]));
        }
        double cos = Math.cos(zeta - Math.PI / 4);
        double sin = Math.sin(zeta - Math.PI / 4);
        return new Airy(
                scale * (cos * (u[0] - u[2]) + sin * (u[1] - u[3])),
                scale * root * (sin * (v[0] - v[2]) - cos * (v[1] - v[3])));
    }
}
