/** The moments of composed kernels. On a part, each factor is a sum of modes: envelopes times the exponentials of phase functions. Start at {@link org.filon.engine.moments.wkb.ModeExpansion}. */
package org.filon.engine.moments.wkb;
