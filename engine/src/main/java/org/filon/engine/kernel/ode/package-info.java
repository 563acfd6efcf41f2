/** A wave's ODE on a panel or about a point, and the check that holds it against the wave's values. */
package org.filon.engine.kernel.ode;
