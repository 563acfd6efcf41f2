package org.filon.engine.moments;

import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Recurrence;
import org.filon.api.Wave;

/** A request from the integral over a part of a range, as a provider must see it: with the range that its kernel was given. */
record WholeRange(MomentRequest request, Interval range) implements MomentRequest {
    record Rows(MomentRecurrence provider, Interval range) implements MomentRecurrence {
        @Override
        public String kernel() {
            return provider.kernel();
        }

        @Override
        public Optional<Recurrence> recurrence(MomentRequest request) {
            return provider.recurrence(new WholeRange(request, range));
        }
    }

    record Starts(InitialMomentProvider provider, Interval range) implements InitialMomentProvider {
        @Override
        public String kernel() {
            return provider.kernel();
        }

        @Override
        public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
            return provider.initialMoments(new WholeRange(request, range), count);
        }
    }

    @Override
    public Arguments arguments() {
        return request.arguments();
    }

    @Override
    public double omega() {
        return request.omega();
    }

    @Override
    public Wave wave() {
        return request.wave();
    }

    @Override
    public Interval panel() {
        return request.panel();
    }

    @Override
    public Basis basis() {
        return request.basis();
    }
}
