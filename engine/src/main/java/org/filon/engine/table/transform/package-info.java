/**
 * Integrates piecewise polynomials with many pieces against a kernel, at many frequencies. Start at {@link
 * org.filon.engine.table.transform.TransformPlan}.
 */
package org.filon.engine.table.transform;
