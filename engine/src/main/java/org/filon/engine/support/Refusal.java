package org.filon.engine.support;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Says that a kernel, or the engine for it, does not take a frequency, a range or an argument. A sweep gives such a row the
 * status {@code INVALID}, and a formula tries another split. Every other exception reaches the caller.
 */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** What users' functions have thrown while a plugin was calling them. */
    private static final Set<Throwable> OF_USERS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    public Refusal(String reason) {
        super(reason);
    }

    /** Calls a plugin or a library, which refuses by throwing {@link IllegalArgumentException}. */
    public static <T> T from(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException thrown) {
            if (OF_USERS.contains(thrown)) {
                throw thrown;
            }
            Refusal refusal = new Refusal(String.valueOf(thrown.getMessage()));
            refusal.initCause(thrown);
            throw refusal;
        }
    }

    /** Returns a user's function for a plugin to call. What it throws passes {@link #from} unchanged. */
    public static DoubleUnaryOperator ofUser(DoubleUnaryOperator function) {
        return x -> {
            try {
                return function.applyAsDouble(x);
            } catch (IllegalArgumentException thrown) {
                OF_USERS.add(thrown);
                throw thrown;
            }
        };
    }
}
