package org.whittle.experiments.internal.markup;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Fills the HTML templates that lie beside this class. */
public final class Pages {
    private Pages() {}

    public static void write(String template, Map<String, ?> model, Writer out) throws IOException {
        Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(name -> new StringReader(resource(name)))
                .compile(resource(template))
                .execute(model, out);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
