package org.whittle.core.internal.network;

/**
 * The direction in which a variable's value may change, in the order of its domain, without breaking a carried constraint
 * or making the objective worse.
 */
public enum SafeDirection {
    FREE,
    DOWN,
    UP,
    HELD;

    /** What both allow. */
    public SafeDirection and(SafeDirection other) {
        return this == FREE || this == other ? other : other == FREE ? this : HELD;
    }

    public SafeDirection reversed() {
        return this == DOWN ? UP : this == UP ? DOWN : this;
    }

    public boolean allows(int from, int to) {
        return this == FREE || this == (to < from ? DOWN : UP);
    }
}
