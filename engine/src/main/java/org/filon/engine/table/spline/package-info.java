/** The spline of sampled data and its error, functions of it, and tails beyond it. */
package org.filon.engine.table.spline;
