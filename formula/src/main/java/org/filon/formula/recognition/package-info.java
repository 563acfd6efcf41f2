/** Finds a formula's oscillating factors, and writes it as a sum of amplitudes times kernels on subranges of the range. */
package org.filon.formula.recognition;
