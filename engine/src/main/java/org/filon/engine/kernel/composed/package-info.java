/** The waves of an expression, and the structure that they derive from their factors. Start at {@link org.filon.engine.kernel.composed.Composition}. */
package org.filon.engine.kernel.composed;
