/**
 * The moments of any panel, by whichever route is stable there. {@link org.filon.engine.moments.MomentSource} is the
 * way in.
 */
package org.filon.engine.moments;
