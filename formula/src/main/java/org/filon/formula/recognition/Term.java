package org.filon.formula.recognition;

import java.util.List;
import org.filon.engine.Kernel;
import org.filon.formula.analysis.Range;
import org.filon.formula.expression.Node;
import org.jspecify.annotations.Nullable;

/**
 * One integral of a split: a coefficient times ∫ amplitude · kernel dx.
 *
 * @param range where x runs, measured from the origin
 * @param coefficient a node with no x, which may have ω
 * @param uncertainty the relative error of the coefficient
 * @param amplitude a node with no ω
 * @param breaks the break points that the amplitude shows
 * @param hidden whether sampling could miss something without them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Term(
        Range range,
        double origin,
        Node coefficient,
        double uncertainty,
        Node amplitude,
        double[] breaks,
        boolean hidden,
        Oscillation oscillation) {
    /**
     * What the amplitude is integrated against.
     *
     * @param formula the formula's own factors, for a person
     * @param frequency the kernel's, as a node with no x
     * @param factors how many oscillating factors the kernel has, the caller's included
     * @param rates the functions of ω by which a kernel multiplies an exact argument, and which it takes as doubles
     * @param resonance null unless the range is infinite and there are several factors
     */
    public record Oscillation(
            Node formula,
            Kernel kernel,
            Node frequency,
            int factors,
            List<Node> rates,
            @Nullable Resonance resonance) {}
}
