package org.filon.cli.table;

import java.io.IOException;
import java.util.List;
import org.filon.cli.table.DataColumns.Choice;
import org.filon.cli.table.Samples.Series;

/** What a file's numbers mean. By default they mean what they show; in two common formats a comment says otherwise. */
interface Convention {
    /** Tells the convention from a file's first lines, and refuses a form that is no table. */
    static Convention of(TableSource source, List<Line> head) throws IOException {
        Convention convention = Jcamp.of(source, head);
        convention = convention != null ? convention : Touchstone.of(source, head);
        return convention != null ? convention : new Convention() {};
    }

    /** Refuses rows of a shape that cannot be read rightly. */
    default void check(DataLayout layout) throws IOException {}

    /** What multiplies the numbers in the column of x. */
    default double xFactor() {
        return 1;
    }

    /** Gives the values for which the numbers of the chosen columns stand. It may overwrite their arrays. */
    default List<Series> decode(List<Series> written, Choice choice) throws IOException {
        return written;
    }
}
