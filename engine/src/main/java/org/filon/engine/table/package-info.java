/** Sampled data at any frequencies. Start at {@link org.filon.engine.table.SplineSweeper}. */
package org.filon.engine.table;
