package org.filon.formula.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.filon.formula.expression.Printer;
import org.filon.formula.recognition.Split;
import org.filon.formula.recognition.Term;

/** Describes a split for a person. */
public final class SplitDescription {
    private static final int MOST_TERMS = 24;
    private static final int MOST_POINTS = 24;

    private SplitDescription() {}

    /** Returns lines, each with its end. */
    public static String of(Split split) {
        List<String> lines = new ArrayList<>();
        String heading = "";
        for (Term term :
                split.terms().subList(0, Math.min(MOST_TERMS, split.terms().size()))) {
            String variable = term.origin() == 0 ? "x" : "t";
            if (!heading.equals(heading(term))) {
                heading = heading(term);
                lines.add(heading);
            }
            lines.add("  amplitude " + Printer.text(term.amplitude(), variable)
                    + (term.coefficient().is(1) ? "" : ", times " + term.coefficient()));
            if (!term.oscillation().formula().is(1)) {
                lines.add("    against " + Printer.text(term.oscillation().formula(), variable));
            }
            lines.add("    " + kernel(term.oscillation()));
            if (term.breaks().length > 0) {
                lines.add("    break points " + points(term));
            }
        }
        if (split.terms().size() > MOST_TERMS) {
            lines.add("and " + (split.terms().size() - MOST_TERMS) + " more terms");
        }
        lines.addAll(split.notes());
        return String.join("\n", lines) + "\n";
    }

    private static String heading(Term term) {
        return "from " + Printer.number(term.origin() + term.range().from()) + " to "
                + Printer.number(term.origin() + term.range().to())
                + (term.origin() == 0 ? "" : ", with x = " + Printer.number(term.origin()) + " + t") + ":";
    }

    private static String kernel(Term.Oscillation oscillation) {
        if (oscillation.factors() == 0) {
            return "no kernel";
        }
        return "kernel " + oscillation.kernel()
                + (oscillation.frequency().is(0) ? "" : " at the frequency " + oscillation.frequency());
    }

    private static String points(Term term) {
        return Arrays.stream(term.breaks())
                        .limit(MOST_POINTS)
                        .mapToObj(x -> Printer.number(term.origin() + x))
                        .collect(Collectors.joining(", "))
                + (term.breaks().length > MOST_POINTS ? " and " + (term.breaks().length - MOST_POINTS) + " more" : "");
    }
}
