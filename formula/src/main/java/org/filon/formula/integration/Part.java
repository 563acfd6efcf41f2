package org.filon.formula.integration;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Sweep;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.expression.Printer;
import org.filon.formula.recognition.Resonance;
import org.filon.formula.recognition.Term;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** A term, ready for the engine. Immutable. */
final class Part {
    /** A point that was found this many doubles from one of the caller's is that point. */
    private static final int SAME_POINT = 16;

    /** Break points that only save samples are left out if the budget does not allow this many between each two. */
    private static final int SAMPLES_PER_PANEL = 40;

    private final Filon filon;
    private final Term term;
    private final Amplitude amplitude;
    private final DoubleFunction<Complex> coefficient;
    private final DoubleFunction<Complex> frequency;
    private final boolean backwards;

    Part(Filon filon, Term term, boolean complex, @Nullable Amplitude table, boolean backwards) {
        this.filon = filon;
        this.term = term;
        this.backwards = backwards;
        coefficient = ofOmega(term.coefficient());
        frequency = ofOmega(term.oscillation().frequency());
        Node f = term.amplitude();
        Program program = new Program(f, complex);
        if (f.hasY()) {
            Objects.requireNonNull(table);
            amplitude = f.is(Operation.Y) ? table : table.map(program::complex);
        } else {
            amplitude = !complex || f.isReal() ? Amplitude.real(program::real) : Amplitude.complex(program::complex);
        }
    }

    /** The split took whatever has no complex operand to be real. The value is NaN at an ω for which that is untrue. */
    private static DoubleFunction<Complex> ofOmega(Node node) {
        if (node.is(Operation.NUMBER)) {
            Complex value = node.value();
            return omega -> value;
        } else if (node.is(Operation.OMEGA)) {
            return Complex::real;
        }
        Graph graph = new Graph(node.hasComplex());
        Node function = graph.substitute(node, Operation.OMEGA, graph.x());
        Program program = new Program(function, node.hasComplex());
        List<Program> assumedReal = function.inOrder().stream()
                .filter(Node::hasComplex)
                .flatMap(inner -> inner.operands().stream())
                .filter(operand -> !operand.hasComplex() && !operand.isReal())
                .map(operand -> new Program(operand, false))
                .toList();
        boolean hasAngle = node.inOrder().stream()
                .anyMatch(inner -> (inner.is(Operation.SIN) || inner.is(Operation.COS) || inner.is(Operation.EXP))
                        && !inner.first().is(Operation.OMEGA));
        return omega -> {
            for (Program operand : assumedReal) {
                if (Double.isNaN(operand.real(omega))) {
                    return Doubles.NOT_A_NUMBER;
                }
            }
            // Only a graph keeps the digits of a large angle.
            Node worked = hasAngle ? Graph.at(node, omega) : node;
            return worked.is(Operation.NUMBER) ? worked.value() : program.complex(omega);
        };
    }

    Term term() {
        return term;
    }

    Complex coefficient(double omega) {
        return coefficient.apply(omega);
    }

    double frequency(double omega) {
        return frequency.apply(omega).re();
    }

    /** Returns the exact frequency less {@link #frequency}, or zero if the kernel's own error allows for that. */
    double lowOfFrequency(double omega) {
        Node function = term.oscillation().frequency();
        Node worked = term.oscillation().rates().contains(function) ? Graph.at(function, omega) : function;
        return function.hasOmega() && worked.is(Operation.NUMBER)
                ? worked.exact().subtract(frequency(omega)).hi()
                : 0;
    }

    /** Whether a factor's rate is no double at ω, and is rounded within the kernel. */
    boolean roundsWithin(double omega) {
        for (Node rate : term.oscillation().rates()) {
            if (rate != term.oscillation().frequency()
                    && Graph.at(rate, omega).low().re() != 0) {
                return true;
            }
        }
        return false;
    }

    boolean resonates(double omega) {
        Resonance resonance = term.oscillation().resonance();
        return resonance != null && resonance.occursAt(omega);
    }

    /** Returns the integral without the coefficient. */
    Integral integrate(double omega, Options options) {
        Resonance resonance = term.oscillation().resonance();
        Kernel kernel = resonance != null && resonance.occursAt(omega)
                ? resonance.kernel()
                : term.oscillation().kernel();
        return filon.integrate(amplitude, kernel, frequency(omega), start(), end(), withBreaks(options));
    }

    /** Returns the sweep of that integral over the kernel's own frequency. */
    Sweep sweep(Options options) {
        return filon.sweep(amplitude, term.oscillation().kernel(), start(), end(), withBreaks(options));
    }

    private double start() {
        return backwards ? term.range().to() : term.range().from();
    }

    private double end() {
        return backwards ? term.range().from() : term.range().to();
    }

    private Options withBreaks(Options options) {
        if (term.breaks().length == 0 && term.origin() == 0) {
            return options;
        }
        double[] given =
                Arrays.stream(options.breaks()).map(x -> x - term.origin()).toArray();
        boolean affordable = (term.breaks().length + 1L) * SAMPLES_PER_PANEL <= options.maxEvaluations();
        DoubleStream found = Arrays.stream(affordable || term.hidden() ? term.breaks() : new double[0])
                .filter(x -> Arrays.stream(given).noneMatch(near -> Math.abs(x - near) <= SAME_POINT * Math.ulp(x)));
        return options.withBreaks(
                DoubleStream.concat(Arrays.stream(given), found).toArray());
    }

    /** Returns the engine's message, with what is needed to read the places that it names. */
    String message(Integral integral) {
        return term.origin() == 0 || !integral.status().isFailure()
                ? integral.message()
                : integral.message() + " (x is measured from " + Printer.number(term.origin()) + " here)";
    }
}
