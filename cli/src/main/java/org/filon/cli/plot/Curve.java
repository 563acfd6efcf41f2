package org.filon.cli.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * The points of a curve that a picture can show. Of each run of points in one column of pixels it keeps the first, the
 * lowest, the highest and the last, which draw the same line as all of them.
 */
final class Curve {
    /** The points in one column. A run is joined to the one before it unless a point between them has no value. */
    static final class Run {
        final double share;
        final boolean joined;
        final double first;
        double least;
        double most;
        double last;

        private Run(double share, boolean joined, double value) {
            this.share = share;
            this.joined = joined;
            this.first = value;
            this.least = value;
            this.most = value;
            this.last = value;
        }
    }

    private final List<Run> runs = new ArrayList<>();
    private int column = -1;
    private boolean broken = true;

    /** Adds the point at a share of the axis. One that is not finite leaves a gap. */
    void add(double share, double value) {
        if (!Double.isFinite(value)) {
            broken = true;
            return;
        }
        int next = (int) (share * Panel.WIDTH);
        if (next != column) {
            runs.add(new Run(share, !broken, value));
            column = next;
        }
        Run run = runs.get(runs.size() - 1);
        run.least = Math.min(run.least, value);
        run.most = Math.max(run.most, value);
        run.last = value;
        broken = false;
    }

    List<Run> runs() {
        return runs;
    }

    double least() {
        return runs.stream().mapToDouble(run -> run.least).min().orElse(0);
    }

    double most() {
        return runs.stream().mapToDouble(run -> run.most).max().orElse(0);
    }
}
