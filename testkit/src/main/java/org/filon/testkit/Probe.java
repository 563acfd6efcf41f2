package org.filon.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.testkit.Subject.Part;

/** Stands between the engine and a kernel, to count the calls into its waves and, if asked, to stop hand-overs. */
final class Probe {
    /** Far above what log ω panels need, and reached within a second or so by a cost that grows like ω. */
    static final int MOST_CALLS = 200_000;

    /** Ends an integral that would otherwise run for hours. */
    static final class TooManyCalls extends AssertionError {
        private static final long serialVersionUID = 1;

        TooManyCalls() {
            super("one integral made more than " + MOST_CALLS + " calls into the wave");
        }
    }

    private final boolean handsOver;
    private final Set<Part> asked = EnumSet.noneOf(Part.class);
    private final Set<Part> answered = EnumSet.noneOf(Part.class);
    private int calls;

    Probe(boolean handsOver) {
        this.handsOver = handsOver;
    }

    /** The calls of values() and handOver() since the last integral began. */
    int calls() {
        return calls;
    }

    boolean wasAsked(Part provider) {
        return asked.contains(provider);
    }

    boolean hasAnswered(Part provider) {
        return answered.contains(provider);
    }

    private <T> Optional<T> note(Part provider, Optional<T> answer) {
        asked.add(provider);
        if (answer.isPresent()) {
            answered.add(provider);
        }
        return answer;
    }

    OscillatoryKernel watch(OscillatoryKernel kernel) {
        return new OscillatoryKernel() {
            @Override
            public String name() {
                return kernel.name();
            }

            @Override
            public String formula() {
                return kernel.formula();
            }

            @Override
            public List<Parameter> parameters() {
                return kernel.parameters();
            }

            @Override
            public WaveFamily waves(Arguments arguments, Interval range) {
                calls = 0;
                WaveFamily family = kernel.waves(arguments, range);
                return omega -> watch(family.at(omega));
            }
        };
    }

    MomentRecurrence watch(MomentRecurrence recurrence) {
        return new MomentRecurrence() {
            @Override
            public String kernel() {
                return recurrence.kernel();
            }

            @Override
            public Optional<Recurrence> recurrence(MomentRequest request) {
                return note(Part.RECURRENCE, recurrence.recurrence(withOwnWave(request)));
            }
        };
    }

    InitialMomentProvider watch(InitialMomentProvider provider) {
        return watch(provider, Part.INITIAL_MOMENTS);
    }

    private InitialMomentProvider watch(InitialMomentProvider provider, Part part) {
        return new InitialMomentProvider() {
            @Override
            public String kernel() {
                return provider.kernel();
            }

            @Override
            public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
                return note(part, provider.initialMoments(withOwnWave(request), count));
            }
        };
    }

    /** The engine has closed forms for a sinusoid, which count as a hand-over. */
    private Wave watch(Wave wave) {
        return handsOver && wave.asSinusoid().isPresent() ? wave : new WatchedWave(wave);
    }

    private Piece watch(Piece piece) {
        Piece watched = Piece.of(watch(piece.wave()), piece.interval()).withAccuracy(piece.accuracy());
        watched = piece.factor().map(watched::withFactor).orElse(watched);
        watched = piece.position().map(watched::changingVariable).orElse(watched);
        return piece.initialMoments()
                .map(provider -> watch(provider, Part.HAND_OVER))
                .map(watched::withInitialMoments)
                .orElse(watched);
    }

    /** A provider may cast the request's wave to its kernel's own class. */
    private static MomentRequest withOwnWave(MomentRequest request) {
        Wave wave = request.wave() instanceof WatchedWave watched ? watched.wave : request.wave();
        return new Request(
                request.arguments(), request.omega(), request.range(), wave, request.panel(), request.basis());
    }

    private record Request(Arguments arguments, double omega, Interval range, Wave wave, Interval panel, Basis basis)
            implements MomentRequest {}

    private final class WatchedWave implements Wave {
        private final Wave wave;

        WatchedWave(Wave wave) {
            this.wave = wave;
        }

        @Override
        public Complex[] values(double x) {
            count();
            return wave.values(x);
        }

        @Override
        public Optional<Ode> ode() {
            return wave.ode();
        }

        @Override
        public Optional<Ode> odeNear(double x) {
            return wave.odeNear(x);
        }

        @Override
        public List<SpecialPoint> specialPoints() {
            return wave.specialPoints();
        }

        @Override
        public double accuracy(double x) {
            return wave.accuracy(x);
        }

        @Override
        public double phaseAccuracy(double x) {
            return wave.phaseAccuracy(x);
        }

        @Override
        public List<Piece> handOver(Interval panel) {
            count();
            return handsOver || wave.ode().isEmpty()
                    ? wave.handOver(panel).stream().map(Probe.this::watch).toList()
                    : List.of();
        }

        private void count() {
            if (++calls > MOST_CALLS) {
                throw new TooManyCalls();
            }
        }
    }
}
