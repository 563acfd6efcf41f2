package org.filon.kernels.singular;

import java.util.List;
import org.filon.api.Arguments;
import org.filon.api.Parameter;

/** The kernel {@code log}, log |x − c| exp(iωx). */
public final class LogKernel extends WeightedKernel {
    @Override
    public String name() {
        return "log";
    }

    @Override
    public String formula() {
        return "log(abs(x - c)) exp(i omega x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CENTRE);
    }

    @Override
    PointWeight weight(Arguments arguments) {
        return new LogWeight();
    }
}
