/** Finds a formula's oscillating factors, and writes it as a sum of amplitudes times kernels on pieces of the range. */
package org.filon.formula.recognition;
