package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.WaveFamily;

/** The kernel {@code polynomial}, exp(iω(c₀ + c₁x + …)). */
public final class PolynomialKernel implements OscillatoryKernel {
    /** The limit on the degree, with which the cost of a piece grows quadratically. */
    static final int HIGHEST_DEGREE = 24;

    @Override
    public String name() {
        return "polynomial";
    }

    @Override
    public String formula() {
        return "exp(i omega (c0 + c1 x + c2 x^2 + ...))";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.list("coefficients", "c0, c1, ..., lowest first, up to degree " + HIGHEST_DEGREE));
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        double[] coefficients = arguments.list("coefficients");
        int degree = coefficients.length - 1;
        while (degree > 0 && coefficients[degree] == 0) {
            degree--;
        }
        if (degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree of the polynomial must be at most " + HIGHEST_DEGREE
                    + ", not " + degree + "; the kernel phase takes any smooth function");
        }
        return PolynomialWaves.of(Arrays.copyOf(coefficients, degree + 1));
    }
}
