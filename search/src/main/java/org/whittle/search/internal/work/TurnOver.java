package org.whittle.search.internal.work;

/** Unwinds a method of search whose ticks are spent. Time has not run out, and the method may get another turn. */
public final class TurnOver extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TurnOver() {
        super("the turn is over", null, false, false);
    }
}
