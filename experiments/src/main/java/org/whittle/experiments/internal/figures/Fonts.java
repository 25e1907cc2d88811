package org.whittle.experiments.internal.figures;

import java.awt.Font;
import java.util.List;
import java.util.Locale;

/** Chooses the font in which charts are laid out. */
final class Fonts {
    /** These have the same widths, so a figure laid out with one looks right with another. */
    static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");

    private Fonts() {}

    static Font ofSize(int size) {
        return FAMILIES.stream()
                .map(family -> new Font(family, Font.PLAIN, size))
                .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
                .findFirst()
                .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, size));
    }
}
