/** Chebyshev moments as such: those of a sinusoid, of an envelope times a weight, and of a panel from its parts. */
package org.filon.engine.moments.chebyshev;
