package org.whittle.formats.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.FirstPass;
import org.whittle.core.Instance;
import org.whittle.formats.internal.io.JsonObject;

/**
 * The first passes of a run, with the instance before and after them.
 *
 * @param applied in the order of application
 */
public record Passes(Instance original, List<FirstPass> applied, Instance tightened) {
    public static Passes apply(Instance original, List<FirstPass> passes, Deadline deadline) {
        Instance tightened = original;
        for (FirstPass pass : passes) {
            tightened = pass.apply(tightened, deadline);
        }
        return new Passes(original, List.copyOf(passes), tightened);
    }

    /** Applies the passes that a result document names. */
    static Passes redo(JsonObject document, Instance original, Deadline deadline) {
        List<FirstPass> passes = new ArrayList<>();
        if (document.fields().containsKey("passes")) {
            for (String name : document.requireList("passes", String.class)) {
                document.source().at(document.line(), () -> passes.add(FirstPass.named(name)));
            }
        }
        Passes redone = apply(original, passes, deadline);
        if (document.get("fingerprintAfterPasses", String.class)
                .filter(stated -> !stated.equals(redone.tightened.fingerprint()))
                .isPresent()) {
            throw new CheckFailure("the passes " + passes + " do not give the instance that the steps were made on");
        }
        return redone;
    }

    /** Fields to put after, or in place of, those of a sequence on the tightened instance. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (!applied.isEmpty()) {
            fields.put("fingerprint", original.fingerprint());
            fields.put("passes", applied);
            fields.put("fingerprintAfterPasses", tightened.fingerprint());
        }
        return fields;
    }
}
