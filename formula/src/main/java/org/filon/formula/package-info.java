/** Integrands as they are written. Start at {@link org.filon.formula.Integrand}. */
package org.filon.formula;
