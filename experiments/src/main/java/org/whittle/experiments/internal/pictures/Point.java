package org.whittle.experiments.internal.pictures;

/** A position or a direction, in pixels, with y running down. */
record Point(double x, double y) {
    static Point polar(double length, double angle) {
        return new Point(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
    }

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    double length() {
        return Math.sqrt(x * x + y * y);
    }

    double angle() {
        return StrictMath.atan2(y, x);
    }
}
