/** Sums, products and changes of variable of kernels, as expressions, and the meanings that can be given to them. */
package org.filon.engine.kernel.algebra;
