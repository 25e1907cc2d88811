package org.whittle.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.cli.common.Report;
import org.whittle.core.InputException;

/** Reads arguments of the form NAME=VALUE. */
public final class Settings {
    private Settings() {}

    /** In the order given. Throws {@link InputException} for another form, or for a name that is given twice. */
    public static Map<String, String> of(List<String> arguments) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("expected NAME=VALUE, found " + Report.quote(argument));
            } else if (settings.put(parts[0], parts[1]) != null) {
                throw new InputException(parts[0] + " is given twice");
            }
        }
        return settings;
    }
}
