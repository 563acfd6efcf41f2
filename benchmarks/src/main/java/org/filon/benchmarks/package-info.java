/** The modes of {@code benchmarks/run}. */
@NullMarked
package org.filon.benchmarks;

import org.jspecify.annotations.NullMarked;
