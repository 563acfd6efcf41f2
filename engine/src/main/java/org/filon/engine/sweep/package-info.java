/** Functions at many frequencies, on one shared mesh. Start at {@link org.filon.engine.sweep.AdaptiveSweeper}. */
package org.filon.engine.sweep;
