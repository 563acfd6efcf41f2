/**
 * Integrates piecewise polynomials with many pieces against a kernel, at many frequencies. Start at {@link
 * org.filon.engine.piecewise.TransformPlan}.
 */
package org.filon.engine.piecewise;
