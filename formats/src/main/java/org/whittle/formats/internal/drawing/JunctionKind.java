package org.whittle.formats.internal.drawing;

import org.whittle.core.Domain;
import org.whittle.formats.internal.io.Tokens;

/**
 * The kinds of junction, with the catalogue of Huffman and Clowes. A labelling has a letter for each line, anticlockwise
 * from the widest gap: {@code p} convex, {@code m} concave, and {@code i} or {@code o} for an occluding edge whose arrow
 * points into or out of the junction. The occluding surface is on the right of the arrow.
 */
public enum JunctionKind {
    L("io", "oi", "op", "pi", "im", "mo"),
    /** The bar hides whatever the stem is. */
    T("opi", "omi", "oii", "ooi"),
    W("ipo", "pmp", "mpm"),
    Y("ppp", "mmm", "moi", "imo", "oim");

    private final String labellings;

    JunctionKind(String... labellings) {
        this.labellings = String.join(" ", labellings);
    }

    public Domain labellings() {
        return Domain.symbolic(Tokens.split(labellings));
    }

    /** The letter for the same label at the line's other end. */
    public static char opposite(char letter) {
        return letter == 'i' ? 'o' : letter == 'o' ? 'i' : letter;
    }
}
