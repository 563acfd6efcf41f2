package org.filon.testkit;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Interval;
import org.filon.testkit.Subject.Part;
import org.filon.testkit.Subject.Setup;

/** Sees that the other tests reach a kernel's provider, since they would pass a wrong one that they never used. */
final class ProviderCheck {
    private ProviderCheck() {}

    static void run(List<Subject> subjects, Part part, String provider) {
        boolean asked = false;
        for (Subject subject : subjects) {
            Setup setup = subject.complete();
            Interval range = subject.range();
            List<Double> frequencies = new ArrayList<>(subject.moderateFrequencies());
            frequencies.addAll(subject.highFrequencies());
            for (double omega : frequencies) {
                for (Basis basis : subject.bases()) {
                    setup.filon()
                            .moments(setup.kernel(), omega, range.from(), range.to(), basis, AccuracyCheck.MOMENTS);
                }
                if (setup.probe().hasAnswered(part)) {
                    return;
                }
            }
            asked |= setup.probe().wasAsked(part);
        }
        throw new AssertionError(
                asked
                        ? "the " + provider
                                + " declined every request, so it is not tested. Add a sample that it serves."
                        : "the " + provider
                                + " was never called, so it is not tested. The engine does not ask for a panel"
                                + " that the wave hands over, or for starting values that the recurrence does not need."
                                + " Add a sample that needs it, or remove it.");
    }
}
