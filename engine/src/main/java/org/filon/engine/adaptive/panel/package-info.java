/** The Filon rule on one panel: an interpolant summed against moments, and the model of its error. */
package org.filon.engine.adaptive.panel;
