package org.whittle.search.internal.work;

import java.util.EnumMap;
import java.util.Properties;
import org.whittle.core.InputException;

/** A value for each {@link Tunable}. It is immutable. */
public final class Tuning {
    public static final Tuning USUAL = new Tuning(new EnumMap<>(Tunable.class));

    private static final String PROPERTY = "whittle.tuning.";

    private final EnumMap<Tunable, Double> changed;

    private Tuning(EnumMap<Tunable, Double> changed) {
        this.changed = changed;
    }

    /**
     * For measurements, a system property such as {@code -Dwhittle.tuning.HOTTEST=3} changes a setting. The names are not part
     * of the public interface. Throws {@link InputException} for an unknown name, or a value out of range.
     */
    public static Tuning of(Properties properties) {
        Tuning tuning = USUAL;
        for (String property : properties.stringPropertyNames()) {
            if (property.startsWith(PROPERTY)) {
                tuning = tuning.with(named(property), number(property, properties.getProperty(property)));
            }
        }
        return tuning;
    }

    private static Tunable named(String property) {
        try {
            return Tunable.valueOf(property.substring(PROPERTY.length()));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(property + " is no setting of the search", unknown);
        }
    }

    private static double number(String property, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException malformed) {
            throw new InputException(property + " must be a number, not '" + text + "'", malformed);
        }
    }

    /** Throws {@link InputException} if the value is out of the setting's range. */
    public Tuning with(Tunable setting, double value) {
        if (!(value >= setting.least && value <= setting.most)) {
            throw new InputException(
                    PROPERTY + setting + " must be from " + setting.least + " to " + setting.most + ", not " + value);
        }
        EnumMap<Tunable, Double> values = new EnumMap<>(changed);
        values.put(setting, value);
        return new Tuning(values);
    }

    public double value(Tunable setting) {
        Double value = changed.get(setting);
        return value == null ? setting.usual : value;
    }

    public long asLong(Tunable setting) {
        return (long) value(setting);
    }

    public int asInt(Tunable setting) {
        return (int) value(setting);
    }

    public boolean isOn(Tunable setting) {
        return value(setting) != 0;
    }

    /** The settings that were changed. */
    @Override
    public String toString() {
        return changed.toString();
    }
}
