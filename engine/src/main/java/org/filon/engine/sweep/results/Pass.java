package org.filon.engine.sweep.results;

/** One way of settling frequencies with the samples in hand. It leaves those that it cannot settle to the next. */
public interface Pass {
    /** Tries the pending rows of a page. */
    void settle(Page page);
}
