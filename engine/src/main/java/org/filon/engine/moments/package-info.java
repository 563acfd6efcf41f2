/** The moments of any panel: an ordered list of rules, and one subdivision with one budget. Start at {@link org.filon.engine.moments.MomentSource}. */
package org.filon.engine.moments;
