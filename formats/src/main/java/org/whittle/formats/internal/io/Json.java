package org.whittle.formats.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists, strings, numbers and booleans, on Jackson's streaming layer, which starts quickly. */
public final class Json {
    private static final int MOST_NESTING = 50;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private final Source source;
    private final Map<String, Function<JsonObject, Object>> converters;

    private Json(JsonParser parser, Source source, Map<String, Function<JsonObject, Object>> converters) {
        this.parser = parser;
        this.source = source;
        this.converters = converters;
    }

    /** Reads a document that must be one object. */
    public static JsonObject parse(Source source) {
        return parse(source, Map.of());
    }

    /**
     * As {@link #parse(Source)}. Each object in a top-level list that the map names is converted as soon as it is read, so
     * that millions of them need not be held as maps.
     */
    public static JsonObject parse(Source source, Map<String, Function<JsonObject, Object>> converters) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw source.error(parser.currentLocation().getLineNr(), "expected a JSON object");
                }
                JsonObject object = new Json(parser, source, converters).object(true);
                if (parser.nextToken() != null) {
                    throw source.error(parser.currentLocation().getLineNr(), "text follows the JSON object");
                }
                return object;
            } catch (JsonProcessingException malformed) {
                throw source.error(parser.currentLocation().getLineNr(), "not valid JSON: " + cause(malformed));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The library's message, without its advice to programmers. */
    private static String cause(JsonProcessingException malformed) {
        String message = malformed.getOriginalMessage();
        Matcher token = Pattern.compile("Non-standard token '([^']*)'").matcher(message);
        if (token.lookingAt()) {
            return token.group(1) + " is no number in JSON; write null, or leave the field out";
        } else if (message.contains("comment")) {
            return "JSON has no comments";
        }
        return message.split("\n| \\((start marker|for root)|[:,] enable ", -1)[0].replaceAll(", from `[^`]*`", "");
    }

    private JsonObject object(boolean top) throws IOException {
        int line = parser.currentLocation().getLineNr();
        Map<String, Object> fields = new LinkedHashMap<>();
        boolean hasNull = false;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            // Jackson's own test for duplicates would build a second set for each of millions of steps.
            if (fields.containsKey(name)) {
                throw source.error(
                        parser.currentLocation().getLineNr(), "not valid JSON: Duplicate field " + Source.quote(name));
            }
            boolean isNull = parser.nextToken() == JsonToken.VALUE_NULL;
            hasNull |= isNull;
            fields.put(name, isNull ? JsonToken.VALUE_NULL : value(top ? converters.get(name) : null));
        }
        if (hasNull) {
            fields.values().removeIf(JsonToken.VALUE_NULL::equals);
        }
        return new JsonObject(source, line, fields);
    }

    private Object value(@Nullable Function<JsonObject, Object> converter) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(false);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    Object item = value(null);
                    items.add(converter != null && item instanceof JsonObject object ? converter.apply(object) : item);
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
}
