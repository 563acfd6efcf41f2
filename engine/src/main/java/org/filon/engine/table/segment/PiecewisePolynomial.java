package org.filon.engine.table.segment;

/** A real amplitude that is given as a {@link Segment} between each two knots. Immutable. */
public interface PiecewisePolynomial {
    Knots knots();

    /** Sets a segment to the part from one point to another of interval i. */
    void read(int i, double from, double to, Segment into);

    /** Whether the value is a cubic spline: of degree 3, and continuous with its first two derivatives. */
    boolean isCubicSpline();
}
