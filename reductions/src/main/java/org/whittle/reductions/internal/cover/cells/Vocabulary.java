package org.whittle.reductions.internal.cover.cells;

import java.util.regex.Pattern;

/** The words by which headings, keys and cells say what they stand for. */
public enum Vocabulary {
    NAME("(?=\\p{L})((sub)?set|station|facility|site|depot|group|row)?[ _-]?(name|id|label|no|nr|number|index|key)?"),
    SET("(sub)?sets?([ _-]?(\\d+|ids?))?|s[ _]?\\d+|mengen?|ensembles?|conjuntos?"),
    ELEMENT("(e|el|elem|[eé]l[eé]ment(e|o|os|s)?|members?|items?|covers|covered|contains|values?|col|column|field|v|x)"
            + "([ _-]?(\\d+|id))?"),
    COST("(set[ _-]?)?(costs?|weights?|prices?|kosten|preis|co[uû]t|prix|c[ou]sto|precio)( ?\\(.*\\))?"),
    TOTAL("(grand )?total[se]?|sum|summe|gesamt|somme|suma|totaal"),
    SIZE("n|m|k|size|count|(n|num|number of)[ _]?(sets|elements)|sets|elements|universe"),
    UNIVERSE("univers(e|um)( u)?|(all[ _]?)?elements|items|ground[ _]?set"),
    YES("1|x|y|yes|t|true|[✓✔✅☑●•*+]|j|ja|wahr|oui|vrai|s[iíì]|sim|verdadero|vero|tak|да|是"),
    NO("0|n|no|f|false|[-–—.✗✘❌☐]|nein|falsch|non|faux|n[aã]o|falso|nee|nej|nie|нет|否"),
    /** As in "2", "0.5", "1/2" or "3 cups". */
    QUANTITY("(?!1$)(?=[0.,]*[1-9])[\\d.,/]+ ?[\\p{L}%]*"),
    ZERO("(0[0.,]* ?[\\p{L}%]*)?"),
    /** What data frames, formulas and people leave in a cell that has no value. */
    MISSING("nan|(?-i:NA)|<na>|#?n/a|none|null|\\?+");

    private final Pattern words;

    Vocabulary(String words) {
        this.words = Pattern.compile("(?iu)" + words);
    }

    public boolean matches(String text) {
        return words.matcher(text).matches();
    }

    /** Whether a cell of a matrix says yes, or gives an amount. */
    public static boolean isMark(String cell) {
        return YES.matches(cell) || QUANTITY.matches(cell);
    }

    public static boolean isBlank(String cell) {
        return NO.matches(cell) || ZERO.matches(cell);
    }

    public static boolean isYesOrNo(String cell) {
        return YES.matches(cell) || NO.matches(cell);
    }
}
