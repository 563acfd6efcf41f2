package org.filon.kernels.singular;

import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Parameter;

/** The kernel {@code algebraic}, |x − c|^α exp(iωx). */
public final class AlgebraicKernel extends WeightedKernel {
    @Override
    public String name() {
        return "algebraic";
    }

    @Override
    public String formula() {
        return "abs(x - c)^alpha exp(i omega x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(PowerWeight.exponent("alpha", "the exponent"), CENTRE);
    }

    @Override
    PointWeight weight(Arguments arguments) {
        return new PowerWeight(arguments.real("alpha"), false);
    }
}
