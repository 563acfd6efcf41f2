package org.filon.kernels.singular;

import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Parameter;

/** The kernel {@code cauchy}, the principal value of exp(iωx) / (x − c). */
public final class CauchyKernel extends WeightedKernel {
    @Override
    public String name() {
        return "cauchy";
    }

    @Override
    public String formula() {
        return "exp(i omega x) / (x - c), principal value";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CENTRE);
    }

    @Override
    PointWeight weight(Arguments arguments) {
        return new PoleWeight();
    }
}
