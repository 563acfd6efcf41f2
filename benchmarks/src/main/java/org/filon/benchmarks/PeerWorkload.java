package org.filon.benchmarks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.engine.Filon;

/** The jobs for which there is a faster peer than QUADPACK's routines for a finite range, or none at all. */
enum PeerWorkload implements Timed {
    HALF_EXP,
    HALF_LORENTZ,
    HALF_SINC,
    HALF_ROOT,
    TABLE,
    TABLE_UNEVEN,
    TABLE_LARGE,
    HANKEL_LOG,
    HANKEL_TABLE,
    BESSEL_PAIR,
    PLUGIN,
    PLUGIN_1E9;

    @Override
    public Supplier<Object> call(Filon filon) {
        return job(filon).call();
    }

    List<Peer> peers() {
        return switch (this) {
            case HALF_EXP, HALF_LORENTZ, HALF_SINC, HALF_ROOT ->
                List.of(Peer.halfLine("qawf", label()), Peer.halfLine("ooura", label()));
            case TABLE, TABLE_UNEVEN -> List.of(Peer.scipy("chirp-z", TABLE.label()));
            case TABLE_LARGE -> List.of(Peer.scipy("chirp-z", label()));
            case HANKEL_LOG, HANKEL_TABLE -> List.of(Peer.scipy("fftlog", label()));
            case BESSEL_PAIR, PLUGIN, PLUGIN_1E9 -> List.of(Workload.BESSEL_J.peer());
        };
    }

    /** Whether the peers do this very job. Otherwise they cannot, and their time on an easier one is the yardstick. */
    boolean peersDoTheSame() {
        return this != TABLE_UNEVEN && this != BESSEL_PAIR && this != PLUGIN_1E9;
    }

    /** How many of the peer's calls one of Filon's stands for. */
    int peerCallsPerCall() {
        return this == BESSEL_PAIR ? Transforms.LOGARITHMIC_FREQUENCIES : 1;
    }

    Job job(Filon filon) {
        return switch (this) {
            case HALF_EXP -> halfLine(filon, "cos", x -> Math.exp(-x), omega -> 1 / (1 + omega * omega));
            case HALF_LORENTZ -> halfLine(filon, "cos", x -> 1 / (1 + x * x), omega -> Math.PI / 2 * Math.exp(-omega));
            case HALF_SINC -> halfLine(filon, "sin", x -> 1 / x, omega -> Math.PI / 2);
            case HALF_ROOT -> halfLine(filon, "cos", x -> 1 / Math.sqrt(x), omega -> Math.sqrt(Math.PI / (2 * omega)));
            case TABLE -> Transforms.table(filon, 10_000, true);
            case TABLE_UNEVEN -> Transforms.table(filon, 10_000, false);
            case TABLE_LARGE -> Transforms.table(filon, 100_000, true);
            case HANKEL_LOG -> Transforms.hankel(filon);
            case HANKEL_TABLE -> Transforms.hankelOfTable(filon);
            case BESSEL_PAIR -> Transforms.besselPair(filon);
            case PLUGIN -> plugin(filon, 1e3);
            case PLUGIN_1E9 -> plugin(filon, 1e9);
        };
    }

    private static Job halfLine(Filon filon, String kernel, DoubleUnaryOperator f, DoubleUnaryOperator exact) {
        return Job.single(
                new Problem(filon, filon.kernel(kernel), f, 0, Double.POSITIVE_INFINITY),
                1,
                omega -> Value.closedForm(omega, Complex.real(exact.applyAsDouble(omega))));
    }

    /** The built-in kernel, which has closed forms and exact phases, gives the truth. */
    private static Job plugin(Filon filon, double base) {
        Problem builtIn = Problem.of(filon, "bessel-j");
        Filon alone = Filon.builder()
                .withoutDiscovery()
                .addKernel(new PlainBesselKernel())
                .build();
        Problem problem = new Problem(alone, alone.kernels().get(0), builtIn.f(), builtIn.a(), builtIn.b());
        return Job.single(problem, base, omega -> Value.of(omega, builtIn.integrate(omega)));
    }
}
