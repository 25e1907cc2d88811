package org.whittle.formats.internal.xcsp.syntax;

import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Source;

/** An XML element that knows its line. Parsing refuses a DOCTYPE, so no entity is ever resolved. */
public record Element(String name, Map<String, String> attributes, List<Element> children, String text, int line) {
    private static final int MOST_NESTING = 200;

    /** The root of a document. */
    public static Element parse(Source source, Deadline deadline) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The text is already decoded, and blanking the declaration lets blank lines come before it.
        String text = source.text();
        int start = text.indexOf('<');
        int end = text.indexOf("?>", start);
        if (text.startsWith("<?xml ", start) && end > 0) {
            text = text.substring(0, start)
                    + text.substring(start, end).replaceAll("[^\n]", "")
                    + text.substring(end + 2);
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            Element root = null;
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.DTD) {
                    throw source.error(reader.getLocation().getLineNumber(), "a DOCTYPE is not allowed");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    root = new Parser(source, reader, deadline).element(1);
                }
            }
            return requireNonNull(root);
        } catch (XMLStreamException malformed) {
            String message = String.valueOf(malformed.getMessage());
            throw source.error(
                    malformed.getLocation() == null
                            ? 1
                            : Math.max(1, malformed.getLocation().getLineNumber()),
                    "not well-formed XML: "
                            + message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""));
        }
    }

    /** An attribute, or the empty string. */
    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** An attribute that is a whole number, or the default. */
    public long integer(String attribute, long otherwise) {
        return attribute(attribute).isEmpty() ? otherwise : Symbols.integer(attribute(attribute));
    }

    public String required(String attribute) {
        if (attribute(attribute).isEmpty()) {
            throw new InputException("<" + name + "> lacks the attribute " + attribute);
        }
        return attribute(attribute);
    }

    public List<Element> all(String child) {
        return children.stream().filter(element -> element.name.equals(child)).toList();
    }

    public boolean has(String child) {
        return !all(child).isEmpty();
    }

    public Element only(String child) {
        List<Element> found = all(child);
        if (found.size() != 1) {
            throw new InputException("<" + name + "> needs one <" + child + ">, and has " + found.size());
        }
        return found.get(0);
    }

    /** Refuses children that would change the meaning if they were passed over. */
    public void allowOnly(String... names) {
        for (Element child : children) {
            if (!List.of(names).contains(child.name)) {
                throw new InputException("<" + child.name + "> inside <" + name + "> is not supported");
            }
        }
    }

    private static final class Parser {
        private final Source source;
        private final XMLStreamReader reader;
        private final Deadline deadline;
        private long elements;

        Parser(Source source, XMLStreamReader reader, Deadline deadline) {
            this.source = source;
            this.reader = reader;
            this.deadline = deadline;
        }

        Element element(int depth) throws XMLStreamException {
            int line = reader.getLocation().getLineNumber();
            if (depth > MOST_NESTING) {
                throw source.error(line, "elements are nested past the limit of " + MOST_NESTING);
            }
            if (++elements % 1024 == 0) {
                source.at(line, () -> Limits.checkCount(elements, 2 * Limits.CONSTRAINTS, "XML elements"));
                deadline.check("reading");
            }
            String name = reader.getLocalName();
            Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>(4);
            for (int index = 0; index < reader.getAttributeCount(); index++) {
                attributes.put(
                        reader.getAttributeLocalName(index),
                        reader.getAttributeValue(index).strip());
            }
            List<Element> children = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    children.add(element(depth + 1));
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                }
            }
            return new Element(
                    name, attributes, List.copyOf(children), text.toString().strip(), line);
        }
    }
}
