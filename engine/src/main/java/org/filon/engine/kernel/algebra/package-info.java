/** The algebra of kernels: sums, products and changes of variable, and the moments of what they make. */
package org.filon.engine.kernel.algebra;
