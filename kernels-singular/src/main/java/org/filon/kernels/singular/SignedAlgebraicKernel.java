package org.filon.kernels.singular;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Parameter;
import org.filon.api.Recurrence;

/** The kernel {@code signed-algebraic}, sgn(x − c) |x − c|^α exp(iωx). */
public final class SignedAlgebraicKernel extends WeightedKernel implements MomentRecurrence {
    @Override
    public String name() {
        return "signed-algebraic";
    }

    @Override
    public String formula() {
        return "sign(x - c) abs(x - c)^alpha exp(i omega x)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(PowerWeight.exponent("alpha", "the exponent"), CENTRE);
    }

    @Override
    public Optional<Recurrence> recurrence(MomentRequest request) {
        return PowerRecurrence.of(request);
    }

    @Override
    PointWeight weight(Arguments arguments) {
        return new PowerWeight(arguments.real("alpha"), true);
    }
}
