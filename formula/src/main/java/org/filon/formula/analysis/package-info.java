/** What a formula's subexpressions show: which are polynomials, how far they turn, and where they vanish or peak. */
package org.filon.formula.analysis;
