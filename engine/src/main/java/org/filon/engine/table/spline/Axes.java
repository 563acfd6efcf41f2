package org.filon.engine.table.spline;

import org.filon.engine.table.segment.Knots;

/**
 * The variables in which samples are interpolated near interval i: x or its logarithm, and y or its logarithm. The abscissa
 * is scaled to the t that runs from −1 to 1 across the interval, and the ordinate is counted from the sample at its left end.
 * Where a logarithm does not exist, the result is not finite.
 */
enum Axes {
    PLAIN(false, false),
    LOG_X(true, false),
    LOG_Y(false, true),
    LOG_LOG(true, true);

    final boolean logX;
    final boolean logY;

    Axes(boolean logX, boolean logY) {
        this.logX = logX;
        this.logY = logY;
    }

    double abscissa(Knots knots, int i, double x) {
        return logX ? 2 * Math.log(x / knots.at(i)) / Math.log(knots.at(i + 1) / knots.at(i)) - 1 : knots.local(i, x);
    }

    /** Returns the x that lies a number of the interval's widths beyond another. */
    double advance(Knots knots, int i, double x, double widths) {
        return logX ? x * Math.pow(knots.at(i + 1) / knots.at(i), widths) : x + widths * knots.width(i);
    }

    double ordinate(double origin, double y) {
        return logY ? Math.log(y / origin) : y - origin;
    }

    /** Returns y − origin. */
    double rise(double origin, double ordinate) {
        return logY ? origin * Math.expm1(ordinate) : ordinate;
    }
}
