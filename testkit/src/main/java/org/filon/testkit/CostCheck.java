package org.filon.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.filon.engine.Options;
import org.filon.testkit.Subject.Setup;

/** Counts the calls into the wave at three frequencies, evenly spaced in log ω. Unlike times, counts are repeatable. */
final class CostCheck {
    static final String ADVICE = "The cost should grow no faster than log omega. Declare every special point and no"
            + " others, and have handOver() return a few pieces, whose factors do not oscillate.";

    /** From the second frequency to the third, log ω grows by half, and the logarithm of ω over a threshold by more. */
    private static final int GROWTH = 4;

    /** Allows for grading that sets in only above the second frequency. */
    private static final int SLACK = 200;

    private CostCheck() {}

    static void run(Subject subject) {
        List<Double> frequencies = subject.highFrequencies();
        assumeTrue(frequencies.size() == 3, "the kernel refuses high frequencies; see Sample.upToFrequency");
        Setup setup = subject.complete();
        Trial trial = Trial.all(subject).get(0);
        int[] calls = new int[3];
        for (int k = 0; k < calls.length; k++) {
            trial.integrate(setup, frequencies.get(k), Options.defaults());
            calls[k] = setup.probe().calls();
        }
        if (calls[2] > GROWTH * Math.max(calls[0], calls[1]) + SLACK) {
            throw subject.failure(
                    frequencies.get(2),
                    "an integral makes " + calls[2] + " calls into the wave, against " + calls[1] + " at omega = "
                            + frequencies.get(1) + ". " + ADVICE);
        }
    }
}
