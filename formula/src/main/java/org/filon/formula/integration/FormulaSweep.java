package org.filon.formula.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.engine.Sweep;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Term;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * An integrand at many frequencies. If one plan serves them all, each of its parts is a sweep of the engine's. A frequency
 * that this leaves wanting, and every frequency if there is no such plan, is integrated by itself with a budget of its own.
 */
public final class FormulaSweep {
    /** The parts of a sum are held to this share of its relative tolerance, so that they may cancel a little. */
    private static final double MARGIN = 0.125;

    private final PlanChooser chooser;
    private final Options options;
    private final @Nullable Plan plan;
    private final List<Sweep> sweeps = new ArrayList<>();
    private long evaluationsApart;

    /** Whether the table has standard deviations, once that is known. */
    private @Nullable Boolean hasDeviations;

    public FormulaSweep(PlanChooser chooser, Options options) {
        this.chooser = chooser;
        this.options = options;
        plan = start(chooser.general());
    }

    private @Nullable Plan start(@Nullable Plan general) {
        if (general == null) {
            return null;
        }
        int count = general.parts().size();
        Options each = count == 1
                ? options
                : options.withRelativeTolerance(MARGIN * options.relativeTolerance())
                        .withAbsoluteTolerance(options.absoluteTolerance() / count)
                        .withMaxEvaluations(Math.max(Plan.LEAST_BUDGET, options.maxEvaluations() / count));
        try {
            general.parts().forEach(part -> sweeps.add(part.sweep(each)));
            return general;
        } catch (Refusal refusal) {
            if (general.split().asWritten()) {
                throw refusal;
            }
            // One frequency at a time, the formula may still be integrated as it stands.
            return null;
        }
    }

    /** Integrates at each frequency. */
    public Spectrum at(double... omegas) {
        Integral[] integrals = new Integral[omegas.length];
        double[] deviations = new double[omegas.length];
        Arrays.fill(deviations, Double.NaN);
        long shared = 0;
        if (plan != null) {
            List<PartSpectrum> spectra = spectra(plan, omegas);
            Spectrum first = spectra.get(0).spectrum();
            Term.Oscillation only = plan.parts().get(0).term().oscillation();
            if (plan.isDirect()
                    && only.frequency().is(Operation.OMEGA)
                    && Arrays.stream(first.statuses()).noneMatch(status -> isWanting(plan, status))
                    && ((only.rates().isEmpty() && only.resonance() == null)
                            || IntStream.range(0, omegas.length)
                                    .allMatch(k -> spectra.get(0).get(k) != null))) {
                return first;
            }
            shared = spectra.stream()
                    .mapToLong(part -> part.spectrum().evaluations())
                    .sum();
            for (int index = 0; index < omegas.length; index++) {
                integrals[index] = sum(plan, spectra, index, omegas[index]);
                boolean own = integrals[index] != null && spectra.size() == 1;
                deviations[index] = own ? deviation(plan.parts().get(0), first, index, omegas[index]) : Double.NaN;
            }
        }
        int[] wanting = IntStream.range(0, omegas.length)
                .filter(index -> integrals[index] == null)
                .toArray();
        forEach(wanting, index -> integrals[index] = alone(omegas[index]));
        int[] answered = IntStream.range(0, omegas.length)
                .filter(index -> !integrals[index].status().isFailure())
                .toArray();
        if (answered.length > 0 && hasDeviations(omegas[answered[0]])) {
            forEach(answered, index -> {
                deviations[index] = Double.isNaN(deviations[index]) ? deviationAlone(omegas[index]) : deviations[index];
            });
        }
        evaluationsApart += Arrays.stream(wanting)
                .mapToLong(index -> integrals[index].evaluations())
                .sum();
        return Spectrum.of(
                omegas,
                Arrays.asList(integrals),
                Arrays.stream(deviations).allMatch(Double::isNaN) ? new double[0] : deviations,
                (int) Math.min(Integer.MAX_VALUE, shared + evaluationsApart));
    }

    private List<PartSpectrum> spectra(Plan general, double... omegas) {
        return IntStream.range(0, sweeps.size())
                .mapToObj(index -> new PartSpectrum(general.parts().get(index), sweeps.get(index), omegas))
                .toList();
    }

    /** Whether a frequency's own plan may do better than the general one did. */
    private static boolean isWanting(Plan plan, Status status) {
        return !plan.split().asWritten() && (plan.isSimple() ? status == Status.INVALID : status.isFailure());
    }

    /** Returns the sum of the parts, or null if the frequency is to be integrated by itself. */
    private @Nullable Integral sum(Plan general, List<PartSpectrum> spectra, int index, double omega) {
        if (!general.serves(omega)) {
            return null;
        }
        Total total = new Total();
        for (int number = 0; number < spectra.size(); number++) {
            Part part = general.parts().get(number);
            Integral integral = spectra.get(number).get(index);
            if (integral == null) {
                return null;
            }
            total.add(part, part.coefficient(omega), integral);
        }
        Integral sum = total.judge(options, general.split().real(), 0);
        return isWanting(general, sum.status()) || (spectra.size() > 1 && total.cancels(options)) ? null : sum;
    }

    private static double deviation(Part part, Spectrum spectrum, int index, double omega) {
        return spectrum.get(index).status().isFailure()
                ? Double.NaN
                : spectrum.standardDeviation(index).orElse(Double.NaN)
                        * part.coefficient(omega).abs();
    }

    private Integral alone(double omega) {
        try {
            if (!Double.isFinite(omega)) {
                throw new Refusal("omega must be finite, not " + omega);
            }
            return chooser.integrate(omega, options);
        } catch (Refusal refusal) {
            return new Integral(
                    Doubles.NOT_A_NUMBER,
                    Double.POSITIVE_INFINITY,
                    0,
                    Status.INVALID,
                    String.valueOf(refusal.getMessage()));
        }
    }

    private boolean hasDeviations(double omega) {
        if (hasDeviations == null) {
            hasDeviations = !Double.isNaN(deviationBound(chooser.at(omega), omega));
        }
        return hasDeviations;
    }

    /** The deviation of a sum is that of the formula as it stands, unless that oscillates too fast for the budget. */
    private double deviationAlone(double omega) {
        Plan own = chooser.at(omega);
        double whole = own.parts().size() > 1 ? deviationBound(chooser.unsplit(omega), omega) : Double.NaN;
        return Double.isNaN(whole) ? deviationBound(own, omega) : whole;
    }

    /** Parts that read the same samples are correlated, so the sum of their deviations is a bound. NaN means none. */
    private double deviationBound(Plan own, double omega) {
        double sum = Double.NaN;
        for (Part part : own.parts()) {
            if (part.term().amplitude().hasY()) {
                double term = deviation(part, part.sweep(options).at(part.frequency(omega)), 0, omega);
                if (Double.isNaN(term)) {
                    return term;
                }
                sum = Double.isNaN(sum) ? term : sum + term;
            }
        }
        return sum;
    }

    private void forEach(int[] indices, IntConsumer task) {
        Parallel.run(indices.length, options.threads(), () -> k -> task.accept(indices[k]));
    }
}
