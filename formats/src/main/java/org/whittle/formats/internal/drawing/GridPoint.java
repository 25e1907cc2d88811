package org.whittle.formats.internal.drawing;

/** A place in a drawing, with y upwards. Coordinates are whole and bounded, so every test here is exact. */
public record GridPoint(long x, long y) {
    static final int MOST = 100_000_000;

    public GridPoint minus(GridPoint other) {
        return new GridPoint(x - other.x, y - other.y);
    }

    /** Positive if {@code other} is less than half a turn anticlockwise from this direction, zero if in line with it. */
    int turnTo(GridPoint other) {
        return Long.signum(x * other.y - y * other.x);
    }

    /** Orders directions anticlockwise from the x axis; zero for the same direction. */
    int compareAngle(GridPoint other) {
        int halves = Boolean.compare(isInLowerHalf(), other.isInLowerHalf());
        return halves != 0 ? halves : -turnTo(other);
    }

    private boolean isInLowerHalf() {
        return y < 0 || (y == 0 && x < 0);
    }
}
