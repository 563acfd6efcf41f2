/** Sampled data: their spline and its error, functions of it, tails beyond it, and standard deviations. */
package org.filon.engine.table.spline;
