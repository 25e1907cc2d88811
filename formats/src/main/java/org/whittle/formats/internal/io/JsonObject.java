package org.whittle.formats.internal.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whittle.core.InputException;

/** A parsed JSON object that knows its file and line. A field that is {@code null} counts as absent. */
public record JsonObject(Source source, int line, Map<String, Object> fields) {
    /** A field of the given type; throws {@link InputException} if it has another. */
    public <T> Optional<T> get(String name, Class<T> type) {
        Object value = fields.get(name);
        if (value != null && !type.isInstance(value)) {
            throw error("\"" + name + "\" must be " + describe(type));
        }
        return Optional.ofNullable(type.cast(value));
    }

    public <T> T require(String name, Class<T> type) {
        return get(name, type).orElseThrow(() -> error("\"" + name + "\" is missing"));
    }

    /** A field that must be a list of the given type. */
    public <T> List<T> requireList(String name, Class<T> type) {
        List<?> items = require(name, List.class);
        if (!items.stream().allMatch(type::isInstance)) {
            throw error("each item of \"" + name + "\" must be " + describe(type));
        }
        return items.stream().map(type::cast).toList();
    }

    /** A field that holds a value of a domain: a whole number or a symbol. */
    public Optional<String> label(String name) {
        Object value = fields.get(name);
        if (value != null && !(value instanceof Long || value instanceof String)) {
            throw error("\"" + name + "\" must be a whole number or a string");
        }
        return Optional.ofNullable(value).map(Object::toString);
    }

    public InputException error(String cause) {
        return source.error(line, cause);
    }

    private static String describe(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "Long" -> "a whole number";
            case "Number" -> "a number";
            case "Boolean" -> "true or false";
            case "String" -> "a string";
            case "List" -> "a list";
            default -> "an object";
        };
    }
}
