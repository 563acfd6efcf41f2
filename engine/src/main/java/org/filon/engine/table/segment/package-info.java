/** Piecewise polynomials with their errors, which is what a table hands to its transforms, and the totals that they add to. */
package org.filon.engine.table.segment;
