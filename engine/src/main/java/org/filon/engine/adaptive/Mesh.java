package org.filon.engine.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.ends.OpenEnd;

/** The panels and the open ends that cover a range. It depends on the amplitudes, and serves any frequency. */
record Mesh(Partition partition, List<OpenEnd> ends) {
    /** Returns every panel, those of the ends included, from left to right. */
    List<Panel> allPanels() {
        List<Panel> all = new ArrayList<>(partition.panels());
        ends.forEach(end -> all.addAll(end.panels()));
        all.sort(Comparator.comparingDouble(panel -> panel.interval().from()));
        return all;
    }
}
