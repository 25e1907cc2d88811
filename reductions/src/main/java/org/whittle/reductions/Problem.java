package org.whittle.reductions;

import org.whittle.core.internal.util.Names;

/** The source problems. {@link #toString} gives the name that commands use. */
public enum Problem {
    SET_COVER,
    MAX2SAT,
    SAT,

    /** Clauses of up to three literals, through a gadget whose source this is. */
    MAX3SAT,
    /** Weighted and hard clauses of any length. */
    MAXSAT,
    /** Directed Feedback Vertex Set. */
    FEEDBACK_VERTEX_SET,
    /** Its theorem predicts the shortest sequence. */
    VERTEX_COVER;

    /** The problem with this name, in any letter case; throws {@link org.whittle.core.InputException} if there is none. */
    public static Problem named(String name) {
        return Names.lookUp("problem", name, values());
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
