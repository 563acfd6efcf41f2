package org.filon.search;

import java.util.List;

/**
 * One drawn integral, with its trials on every road.
 *
 * @param rules the name of the base integral, and then those of the rules that were applied to it
 */
record Draw(long index, List<String> rules, List<Trial> trials) {
    String kind() {
        return rules.get(0);
    }

    @Override
    public String toString() {
        return "draw " + index + " (" + String.join(" > ", rules) + ")";
    }
}
