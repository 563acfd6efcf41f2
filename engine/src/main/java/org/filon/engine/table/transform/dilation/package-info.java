/** Piecewise polynomials against a kernel g(ωx), by near and far sums. Start at {@link org.filon.engine.table.transform.dilation.DilationPlanner}. */
package org.filon.engine.table.transform.dilation;
