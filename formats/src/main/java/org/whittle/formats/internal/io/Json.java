package org.whittle.formats.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings, numbers and booleans, on Jackson's streaming layer, which starts quickly. */
public final class Json {
    private static final int MOST_NESTING = 50;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .build())
            .build();

    private Json() {}

    /** Reads a document that must be one object. */
    public static JsonObject parse(Source source) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw source.error(parser.currentLocation().getLineNr(), "expected a JSON object");
                }
                JsonObject object = object(parser, source);
                if (parser.nextToken() != null) {
                    throw source.error(parser.currentLocation().getLineNr(), "text follows the JSON object");
                }
                return object;
            } catch (JsonProcessingException malformed) {
                String cause = malformed.getOriginalMessage().split("\n| \\(start marker| \\(for root", -1)[0];
                throw source.error(parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static JsonObject object(JsonParser parser, Source source) throws IOException {
        int line = parser.currentLocation().getLineNr();
        Map<String, Object> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(name, value(parser, source));
            }
        }
        return new JsonObject(source, line, fields);
    }

    private static Object value(JsonParser parser, Source source) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, source);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(parser, source));
                }
                yield items;
            }
            case VALUE_NUMBER_INT -> parser.getLongValue();
            // Spreadsheets and data frames save 3 as 3.0.
            case VALUE_NUMBER_FLOAT ->
                parser.getText().matches("-?\\d{1,15}\\.0+")
                        ? (Object) (long) parser.getDoubleValue()
                        : (Object) parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> throw source.error(parser.currentLocation().getLineNr(), "null is not allowed in a list");
        };
    }

    /** Writes a document with a line for each top-level field, and for each object or list in a top-level list. */
    public static void write(Map<String, ?> document, Writer out) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            generator.setPrettyPrinter(new Layout());
            write(document, generator);
        }
        out.write('\n');
    }

    /** A value on one line. */
    public static String line(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            write(value, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                generator.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof JsonObject object) {
            write(object.fields(), generator);
        } else if (value instanceof Double number) {
            generator.writeNumber(java.math.BigDecimal.valueOf(number).toPlainString());
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            generator.writeObject(value);
        } else {
            generator.writeString(value.toString());
        }
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        private static int depth(JsonGenerator generator) {
            return generator.getOutputContext().getNestingDepth();
        }

        @Override
        public void writeStartObject(JsonGenerator generator) throws IOException {
            boolean inTopList = depth(generator) == 3
                    && generator.getOutputContext().getParent().inArray();
            generator.writeRaw(depth(generator) == 1 ? "{\n  " : inTopList ? "\n    {" : "{");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator generator) throws IOException {
            generator.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
            generator.writeRaw(depth(generator) == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator generator, int entries) throws IOException {
            generator.writeRaw(depth(generator) == 1 ? "\n}" : "}");
        }
    }
}
