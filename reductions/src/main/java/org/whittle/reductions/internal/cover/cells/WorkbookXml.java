package org.whittle.reductions.internal.cover.cells;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads attributes and texts in the parts of a workbook. */
final class WorkbookXml {
    /** The standard writes characters that XML cannot hold as {@code _x000D_}. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]++");

    /** Hears of each element's start. */
    interface Visitor {
        void start(String name, XMLStreamReader xml) throws XMLStreamException;
    }

    private WorkbookXml() {}

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return attribute(xml, name).matches("1|true");
    }

    /** The text of the element that has just started, without phonetic guides. Line breaks separate the items of a list. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int guide = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            guide = xml.isStartElement() && xml.getLocalName().equals("rPh")
                    ? depth
                    : depth < guide ? Integer.MAX_VALUE : guide;
            if (xml.isStartElement() && xml.getLocalName().equals("t") && depth < guide) {
                text.append(xml.getElementText());
                depth--;
            }
        }
        return tidy(text.toString());
    }

    static String tidy(String text) {
        String plain = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return Cells.composed(SPACE.matcher(plain.strip())
                .replaceAll(space -> space.group().chars().anyMatch(c -> c == '\n' || c == '\r') ? "; " : " "));
    }
}
