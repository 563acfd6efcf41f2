package org.filon.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;

/** Filon under JMH beside its peers. Each side's time is that of its fastest round, since noise only ever adds time. */
final class Comparison {
    /** Neither library's rounding of the phase comes near this, and the integrals are 1e-3 or more in size. */
    private static final double ROUNDING = 1e-13;

    private Comparison() {}

    /** Standard output holds one table. If there are two, the second goes to standard error. */
    static void run(Request request) throws IOException {
        List<Timed> chosen = request.choose(Timed.all());
        List<Workload> first =
                Stream.of(Workload.values()).filter(chosen::contains).toList();
        besideQuadpack(request, first);
        besideFastest(
                request,
                Stream.of(PeerWorkload.values()).filter(chosen::contains).toList(),
                first.isEmpty() ? System.out : System.err);
    }

    /** The first table alone. */
    static void quadpack(Request request) throws IOException {
        besideQuadpack(request, request.choose(List.of(Workload.values())));
    }

    /** The second table alone. */
    static void fastest(Request request) throws IOException {
        besideFastest(request, request.choose(List.of(PeerWorkload.values())), System.out);
    }

    private static void besideQuadpack(Request request, List<Workload> workloads) throws IOException {
        Filon filon = Filon.load();
        Table table = new Table("workload", "filon_ns", "gsl_ns", "ratio");
        for (Workload workload : workloads) {
            Peer.Run gsl = workload.peer().run(request);
            check(filon, workload, gsl);
            double time = WorkloadBenchmark.time(request, workload) / workload.integralsPerCall();
            table.row(workload.label(), time, gsl.nanoseconds(), gsl.nanoseconds() / time);
        }
    }

    /** Holds Filon's values against GSL's, to within their two error estimates. */
    private static void check(Filon filon, Workload workload, Peer.Run gsl) {
        Problem problem = workload == Workload.POLYNOMIAL
                ? new Problem(
                        filon, filon.kernel("polynomial").with("coefficients", 0, 0, 1), Problem::amplitude, -1, 1)
                : workload.problem(filon);
        Spectrum spectrum =
                problem.sweep(gsl.values().stream().mapToDouble(Value::omega).toArray(), 1);
        for (int index = 0; index < spectrum.size(); index++) {
            Value theirs = gsl.values().get(index);
            Integral ours = workload == Workload.SWEEP ? spectrum.get(index) : problem.integrate(theirs.omega());
            new Value(theirs.omega(), theirs.value(), theirs.error() + ROUNDING).check(workload.label(), ours);
        }
    }

    private static void besideFastest(Request request, List<PeerWorkload> workloads, PrintStream out)
            throws IOException {
        Filon filon = Filon.load();
        Table table = new Table(
                out, "workload,peer,filon_ns,peer_ns,ratio,filon_evaluations,peer_evaluations,filon_error,peer_error");
        for (PeerWorkload workload : workloads) {
            addRows(table, request, workload, workload.job(filon));
        }
    }

    private static void addRows(Table table, Request request, PeerWorkload workload, Job job) throws IOException {
        List<Integral> results = job.check(workload.label());
        double evaluations =
                results.stream().mapToInt(Integral::evaluations).average().orElseThrow();
        double error = job.relativeError(IntStream.range(0, results.size())
                .mapToObj(index -> Value.of(job.omegas()[index], results.get(index)))
                .toList());
        double time = WorkloadBenchmark.time(request, workload) / workload.peerCallsPerCall();
        for (Peer peer : workload.peers()) {
            Peer.Run theirs = peer.run(request);
            table.row(
                    workload.label(),
                    peer.name(),
                    time,
                    theirs.nanoseconds(),
                    theirs.nanoseconds() / time,
                    evaluations > 0 ? evaluations : Double.NaN,
                    workload.peersDoTheSame() ? theirs.evaluations() : Double.NaN,
                    error,
                    workload.peersDoTheSame() ? job.relativeError(theirs.values()) : Double.NaN);
        }
    }

    /** Each workload with the processor's fused multiply-add, and without. */
    static void withoutFma(Request request) {
        Table table = new Table("workload", "with_ns", "without_ns", "times_slower");
        for (Timed workload : request.choose(Timed.all())) {
            double with = WorkloadBenchmark.time(request, workload);
            double without = WorkloadBenchmark.time(request, workload, "-XX:-UseFMA");
            table.row(workload.label(), with, without, without / with);
        }
    }
}
