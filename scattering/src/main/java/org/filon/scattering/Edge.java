package org.filon.scattering;

/**
 * An end of the screen. Places are held as distances d from an edge, since the mesh is finer there than the doubles
 * near ±1 are.
 */
enum Edge {
    LEFT(1),
    RIGHT(-1);

    /** The screen's length. */
    static final double LENGTH = 2;

    /** ds/dd. */
    final int direction;

    Edge(int direction) {
        this.direction = direction;
    }

    static Edge nearest(double s) {
        return s <= 0 ? LEFT : RIGHT;
    }

    Edge opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }

    /** Gives s for a distance along the screen. */
    double position(double distance) {
        return direction * (distance - 1);
    }

    /** Gives the distance along the screen to s, which is negative beyond this edge. */
    double distance(double s) {
        return 1 + direction * s;
    }
}
