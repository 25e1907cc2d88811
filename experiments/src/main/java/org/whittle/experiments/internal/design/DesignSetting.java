package org.whittle.experiments.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Setting;

/**
 * One setting of an experiment, with all that the experiment file, the draft and the manifest have to know about it.
 * {@link DesignSettings} declares them.
 *
 * @param section the block of the experiment file and of the manifest that holds it, or the empty string
 * @param key its key in the experiment file; the manifest spells the same words in camel case
 * @param fromFile reads it from an experiment file
 * @param fromManifest reads it from what JSON gives for it
 * @param checked refuses a value that is out of range, and drops repeats from a list
 * @param mayGrow whether a folder that was begun with the first value may go on with the second
 * @param inBareSection its value if the experiment file has the section but not the key; null for the default
 * @param since the first format of the manifest that must have it; an earlier one means the default
 */
public record DesignSetting<T>(
        String section,
        String key,
        T byDefault,
        Function<Setting, T> fromFile,
        Function<Object, T> fromManifest,
        UnaryOperator<T> checked,
        BiPredicate<T, T> mayGrow,
        @Nullable T inBareSection,
        int since) {
    /** A setting that is one word or number. Its name is its key, after its section and a dot if it has one. */
    static <T> DesignSetting<T> single(String name, T byDefault, Function<String, T> parse) {
        return of(name, byDefault, setting -> setting.as(parse), stored -> parse.apply(stored.toString()));
    }

    static DesignSetting<Boolean> flag(String name, boolean byDefault) {
        return of(name, byDefault, Setting::flag, stored -> require(stored, Boolean.class, "true or false"));
    }

    static <E> DesignSetting<List<E>> list(String name, List<E> byDefault, Function<String, E> parse) {
        return of(
                name,
                byDefault,
                setting -> setting.items().stream().map(item -> item.as(parse)).toList(),
                stored -> {
                    List<?> items = require(stored, List.class, "a list");
                    return items.stream()
                            .map(item -> parse.apply(item.toString()))
                            .toList();
                });
    }

    private static <T> T require(Object stored, Class<T> type, String expected) {
        if (!type.isInstance(stored)) {
            throw new InputException("it must be " + expected);
        }
        return type.cast(stored);
    }

    private static <T> DesignSetting<T> of(
            String name, T byDefault, Function<Setting, T> fromFile, Function<Object, T> fromManifest) {
        int dot = name.indexOf('.');
        return new DesignSetting<>(
                name.substring(0, Math.max(0, dot)),
                name.substring(dot + 1),
                byDefault,
                fromFile,
                fromManifest,
                value -> value,
                Object::equals,
                null,
                1);
    }

    DesignSetting<T> readFromFileBy(Function<Setting, T> reader) {
        return new DesignSetting<>(
                section, key, byDefault, reader, fromManifest, checked, mayGrow, inBareSection, since);
    }

    DesignSetting<T> checkedBy(UnaryOperator<T> check) {
        return new DesignSetting<>(
                section, key, byDefault, fromFile, fromManifest, check, mayGrow, inBareSection, since);
    }

    DesignSetting<T> growing(BiPredicate<T, T> allowed) {
        return new DesignSetting<>(
                section, key, byDefault, fromFile, fromManifest, checked, allowed, inBareSection, since);
    }

    DesignSetting<T> inBareSection(T value) {
        return new DesignSetting<>(section, key, byDefault, fromFile, fromManifest, checked, mayGrow, value, since);
    }

    DesignSetting<T> since(int format) {
        return new DesignSetting<>(
                section, key, byDefault, fromFile, fromManifest, checked, mayGrow, inBareSection, format);
    }

    String manifestKey() {
        return Pattern.compile("-(.)")
                .matcher(key)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** Its value in a map that holds only values of each setting's own type. */
    @SuppressWarnings("unchecked")
    T in(Map<DesignSetting<?>, Object> values) {
        return (T) values.getOrDefault(this, byDefault);
    }
}
