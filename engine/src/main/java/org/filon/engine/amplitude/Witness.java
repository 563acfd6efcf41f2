package org.filon.engine.amplitude;

/**
 * A sample off a panel's grid, which its interpolant must reproduce. It exposes what aliases on the grid or hides between
 * its nodes.
 *
 * @param slack how far off the sample itself may be, relative to the amplitude's size
 */
record Witness(double x, double re, double im, double slack) {}
