/**
 * A search for wrong values. {@link org.filon.search.Grammar} draws integrals whose values are known, {@link
 * org.filon.search.Roads} computes each in every way that applies, and {@link org.filon.search.Verdict} holds each
 * result to its error estimate. {@code search/run} starts it.
 */
@NullMarked
package org.filon.search;

import org.jspecify.annotations.NullMarked;
