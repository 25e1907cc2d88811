package org.whittle.reductions.internal.gadget;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;

/** The gadgets that the reductions use by default. The build copies them from examples/gadgets. */
public final class BuiltInGadget {
    /** It is read when this class is first used, since most runs need no gadget. */
    public static final GadgetSpecification SS = read("ss.yaml");

    private static final Map<String, GadgetSpecification> OTHERS = new ConcurrentHashMap<>();

    private BuiltInGadget() {}

    /** The user's gadget, or else that for clauses of a width. Throws {@link InputException} for Max 3-SAT, which has none. */
    public static GadgetSpecification orOwn(@Nullable GadgetSpecification own, int width) {
        if (own == null && width > 2) {
            throw new InputException("max3sat needs a --gadget, such as examples/gadgets/cns-max3sat.yaml");
        }
        return own == null ? SS : own;
    }

    public static GadgetSpecification cns() {
        return OTHERS.computeIfAbsent("cns.yaml", BuiltInGadget::read);
    }

    /** For every rule set with {@code ss}. */
    public static GadgetSpecification threeValues() {
        return OTHERS.computeIfAbsent("scss-three-values.yaml", BuiltInGadget::read);
    }

    private static GadgetSpecification read(String name) {
        try (InputStream file = requireNonNull(BuiltInGadget.class.getResourceAsStream(name))) {
            return GadgetReader.gadget(Source.of("the built-in gadget", file.readAllBytes()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
