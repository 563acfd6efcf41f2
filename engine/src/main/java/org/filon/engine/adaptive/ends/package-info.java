/**
 * The ends that panels cannot reach: infinity, and points where f or h is singular. Each is approached by layers, which are
 * intervals in geometric progression. Near such an end an integrand is a sum of waves and of powers times logarithms. A
 * smooth cut-off removes the waves, and the powers make each layer a linear combination of the few before it, which sums
 * them. {@link org.filon.engine.adaptive.ends.EndIntegral} is the way in.
 */
package org.filon.engine.adaptive.ends;
