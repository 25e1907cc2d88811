package org.whittle.formats.internal.drawing;

import org.whittle.core.InputException;

/**
 * Generates the drawing of a flight of blocks, in which each block hides the lower left corner of the next. Any of them may
 * stand on a floor or hang on a wall, so the number of labellings grows exponentially.
 */
public final class Blocks {
    private static final int MOST = 5_000;

    // The outline A to F runs anticlockwise from the hidden corner, and G is the near corner.
    private static final String CORNERS = "ABCDEFG";
    private static final int[][] PLACES = {{0, 0}, {8, 0}, {12, 4}, {12, 12}, {4, 12}, {0, 8}, {8, 8}};
    private static final int[] OFFSET = {10, 6};
    // Where the next block's two hidden edges come out from behind this one.
    private static final int[] SIDE = {12, 6};
    private static final int[] TOP = {10, 12};

    private Blocks() {}

    /** The drawing as a file. */
    public static String text(int blocks) {
        if (blocks < 1 || blocks > MOST) {
            throw new InputException("the number of blocks must be from 1 to " + MOST);
        }
        StringBuilder text =
                new StringBuilder("drawing 1\n# A flight of " + blocks + (blocks == 1 ? " block\n" : " blocks\n"));
        for (int block = 1; block <= blocks; block++) {
            boolean hides = block < blocks;
            for (int corner = block == 1 ? 0 : 1; corner < PLACES.length; corner++) {
                junction(text, CORNERS.charAt(corner), block, PLACES[corner]);
            }
            if (hides) {
                junction(text, 'S', block, SIDE);
                junction(text, 'T', block, TOP);
            }
            String outline = (hides ? "B# C# S# D# T# E# F#" : "B# C# D# E# F#");
            String lines = (block == 1
                            ? "line A# " + outline + " A#"
                            : "line S" + (block - 1) + " " + outline + " T" + (block - 1))
                    + "\nline B# G# F#\nline G# D#\n";
            text.append(lines.replace("#", Integer.toString(block)));
        }
        return text.toString();
    }

    private static void junction(StringBuilder text, char letter, int block, int[] place) {
        text.append("junction " + letter + block + " " + (place[0] + (block - 1) * OFFSET[0]) + " "
                + (place[1] + (block - 1) * OFFSET[1]) + "\n");
    }
}
