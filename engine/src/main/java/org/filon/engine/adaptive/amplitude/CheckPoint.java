package org.filon.engine.adaptive.amplitude;

/**
 * A sample off a panel's grid, which the interpolant must reproduce. It exposes what aliases on the grid or hides between
 * its nodes.
 *
 * @param values every component at x
 * @param slack how far off the sample itself may be, relative to the amplitude's size
 */
record CheckPoint(double x, double[] values, double slack) {}
