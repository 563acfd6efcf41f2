package org.filon.cli;

import java.util.List;
import org.filon.engine.Amplitude;

/**
 * A data file, ready to be integrated.
 *
 * @param name the file's name
 * @param variable what it calls x
 * @param columns its functions, one or more
 * @param hasDeviations whether they have error bars
 * @param from the lower limit
 * @param to the upper limit
 */
record Data(String name, String variable, List<Column> columns, boolean hasDeviations, double from, double to) {
    /** One function, with the name or else the number of its column. */
    record Column(String name, Amplitude y) {}
}
