package org.filon.engine.adaptive.amplitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Panels from left to right, which refinement replaces. */
public final class Partition {
    private List<Panel> panels;
    private @Nullable Panel whole;

    public Partition(List<Panel> panels) {
        this.panels = panels;
    }

    /** The list is never changed, and is a different one after each replacement. */
    public List<Panel> panels() {
        return panels;
    }

    /** Puts the panels that a map has for some of these in their place. */
    public void replace(Map<Panel, List<Panel>> replacements) {
        List<Panel> finer = new ArrayList<>(panels.size() + replacements.size());
        panels.forEach(panel -> finer.addAll(replacements.getOrDefault(panel, List.of(panel))));
        whole = whole();
        panels = finer;
    }

    /** Returns the only panel, or the last that was the only one; null if there have always been several. */
    public @Nullable Panel whole() {
        return panels.size() == 1 ? panels.get(0) : whole;
    }
}
