/** The values and the series of a formula, safe from overflow and from cancellation at a singular point. */
package org.filon.formula.evaluation;
