package org.filon.kernels.singular;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Parameter;
import org.filon.api.Recurrence;

/** A kernel whose weight is a {@link PowerWeight}. It provides its own recurrence too. */
abstract class PowerKernel extends WeightedKernel implements MomentRecurrence {
    private final boolean signed;

    PowerKernel(boolean signed) {
        this.signed = signed;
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
        return new PowerWeight(arguments.real("alpha"), signed);
    }
}
