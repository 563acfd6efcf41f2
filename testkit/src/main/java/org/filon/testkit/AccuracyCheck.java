package org.filon.testkit;

import static org.filon.testkit.Subject.brief;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.filon.engine.Moments;
import org.filon.engine.Options;
import org.filon.testkit.Subject.Part;
import org.filon.testkit.Subject.Setup;

/** Holds the engine's results for a kernel against brute force and, beyond its reach, against each other. */
final class AccuracyCheck {
    /** More than a panel of the lowest degree needs, and within the degrees that BruteForce has to spare. */
    static final int MOMENTS = 24;

    /** An error estimate above this part of ∫ |h| is of no use, however honest. */
    private static final double USELESS = 1e-7;

    private static final double[] TOLERANCES = {1e-4, 1e-12};

    private static final String ESSENTIALS = "Mend the ODE, values(), the special points or accuracy(); the failures of"
            + " the other tests may say which.";

    private AccuracyCheck() {}

    static void moments(Subject subject) {
        Setup setup = subject.complete();
        for (BruteForce rule : rules(subject)) {

            for (Basis basis : subject.bases()) {
                List<Estimate> expected = expectedMoments(subject, rule, basis);
                require(subject, rule.omega(), setup, each -> momentFault(subject, each, rule, basis, expected));
            }
        }
    }

    static void integrals(Subject subject) {
        Setup setup = subject.complete();
        for (BruteForce rule : rules(subject)) {
            for (Trial trial : Trial.all(subject)) {
                Estimate expected = rule.integrate(x -> Complex.real(trial.f().applyAsDouble(x)));
                for (double tolerance : TOLERANCES) {
                    Options options = Options.defaults().withRelativeTolerance(tolerance);
                    require(
                            subject,
                            rule.omega(),
                            setup,
                            each -> trial.fault(each, rule.omega(), options, expected, "brute force"));
                }
            }
        }
        if (!subject.isPeriodic()) {
            subject.highFrequencies()
                    .forEach(omega ->
                            comparePanels(subject, setup, Trial.all(subject).get(0), omega));
        }
        if (!subject.wholeRange().isFinite()) {
            Trial trial = Trial.slowTail(subject);
            for (double omega : subject.moderateFrequencies()) {
                // If h grows, the integral may well diverge.
                if (trial.integrate(setup, omega, Options.defaults()).status() != Status.DIVERGES) {
                    comparePanels(subject, setup, trial, omega);
                }
            }
        }
    }

    /** Beyond the reach of brute force, an integral must at least not depend on where its range is cut. */
    private static void comparePanels(Subject subject, Setup setup, Trial trial, double omega) {
        Interval range = subject.range();
        Options broken = Options.defaults()
                .withBreaks(range.middle() - 0.61 * range.halfWidth(), range.middle() + 0.37 * range.halfWidth());
        require(subject, omega, setup, each -> {
            Integral whole = trial.integrate(each, omega, Options.defaults());
            Estimate expected = new Estimate(whole.value(), whole.error());
            return trial.fault(each, omega, broken, expected, "the same integral with other panels");
        });
    }

    static void defaults(Subject subject) {
        assumeTrue(subject.ode().isPresent(), "the wave has no ODE");
        Setup complete = subject.complete();
        Setup bare = subject.setup(EnumSet.noneOf(Part.class));
        Trial trial = Trial.all(subject).get(0);
        String context = "with the ODE and the values alone, ";
        for (BruteForce rule : rules(subject)) {
            Basis basis = subject.bases().get(0);
            Optional<String> fault = faultOf(
                    bare, each -> momentFault(subject, each, rule, basis, expectedMoments(subject, rule, basis)));
            if (fault.isPresent()) {
                throw subject.failure(rule.omega(), context + fault.get() + " " + ESSENTIALS);
            }
        }
        for (double omega : subject.highFrequencies()) {
            Integral own = trial.integrate(complete, omega, Options.defaults());
            Estimate expected = new Estimate(own.value(), own.error());
            Optional<String> fault = trial.fault(bare, omega, Options.defaults(), expected, "the complete kernel");
            if (fault.isPresent()) {
                throw subject.failure(
                        omega,
                        context + fault.get() + " Look for a rounded phase in the providers and in handOver(), or for"
                                + " a missing special point.");
            }
        }
    }

    /** Fails if there is a fault, and blames the first part without which there is none. */
    private static void require(Subject subject, double omega, Setup setup, Function<Setup, Optional<String>> test) {
        Optional<String> fault = faultOf(setup, test);
        if (fault.isEmpty()) {
            return;
        }
        if (subject.isComposed()) {
            throw subject.failure(omega, fault.get() + " Hold each factor to the KernelContract first.");
        }
        Set<Part> parts = EnumSet.allOf(Part.class);
        for (Part part : Part.values()) {
            parts.remove(part);
            if (faultOf(subject.setup(parts), test).isEmpty()) {
                throw subject.failure(omega, fault.get() + " Mend " + part.advice + ": without them it is right.");
            }
        }
        throw subject.failure(
                omega,
                fault.get() + " " + (subject.ode().isPresent() ? ESSENTIALS : "Mend " + Part.HAND_OVER.advice + "."));
    }

    /** Runs a test. What the engine itself finds wrong with a kernel is a fault like any other. */
    private static Optional<String> faultOf(Setup setup, Function<Setup, Optional<String>> test) {
        try {
            return test.apply(setup);
        } catch (IllegalStateException found) {
            return Optional.of(found.getMessage() + ".");
        }
    }

    private static List<BruteForce> rules(Subject subject) {
        return subject.moderateFrequencies().stream()
                .map(omega -> BruteForce.atOrBelow(subject, omega))
                .toList();
    }

    private static int firstIndex(Basis basis) {
        return basis == Basis.FOURIER ? 1 - MOMENTS : 0;
    }

    private static List<Estimate> expectedMoments(Subject subject, BruteForce rule, Basis basis) {
        Interval range = subject.range();
        double shift = rule.mass() * Math.ulp(Math.abs(range.middle()) + range.halfWidth()) / range.halfWidth();
        List<Estimate> moments = new ArrayList<>();
        for (int n = firstIndex(basis); n < MOMENTS; n++) {
            Estimate moment = rule.integrate(basisFunction(basis, n, range));
            // Rounding x moves a polynomial of degree n by up to n² times as much (Markov's inequality).
            moments.add(moment.plus(new Estimate(Complex.ZERO, n * n * shift)));
        }
        return moments;
    }

    private static DoubleFunction<Complex> basisFunction(Basis basis, int n, Interval range) {
        return switch (basis) {
            case CHEBYSHEV -> x -> Complex.real(chebyshev(n, (x - range.middle()) / range.halfWidth()));
            case LEGENDRE -> x -> Complex.real(GaussPanel.legendre(n, (x - range.middle()) / range.halfWidth()));
            case FOURIER -> x -> Complex.polar(1, n * x);
        };
    }

    private static double chebyshev(int n, double t) {
        double previous = t;
        double current = 1;
        for (int k = 0; k < n; k++) {
            double next = 2 * t * current - previous;
            previous = current;
            current = next;
        }
        return current;
    }

    private static Optional<String> momentFault(
            Subject subject, Setup setup, BruteForce rule, Basis basis, List<Estimate> expected) {
        Interval range = subject.range();
        Moments moments = setup.filon().moments(setup.kernel(), rule.omega(), range.from(), range.to(), basis, MOMENTS);
        double size = rule.mass();
        for (int n = firstIndex(basis); n < MOMENTS; n++) {
            Estimate found = new Estimate(moments.value(n), moments.error(n));
            Estimate truth = expected.get(n - firstIndex(basis));
            if (!found.agreesWith(truth) || found.error() > USELESS * size + EquationCheck.UNDERFLOW) {
                return Optional.of(basis + " moment " + n + " is " + found.value() + " with an error estimate of "
                        + brief(found.error()) + ", but brute force gives " + truth.value() + ", which is "
                        + brief(found.distanceTo(truth)) + " away."
                        + (found.agreesWith(truth) ? " The estimate is too large to be of use." : ""));
            }
        }
        return Optional.empty();
    }
}
