package org.whittle.reductions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.Threads;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.gadget.BlockDiagram;
import org.whittle.reductions.internal.gadget.GadgetReader;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.GadgetWriter;
import org.whittle.reductions.internal.proof.Prover;

/**
 * A reduction from Max 2-SAT or Max 3-SAT, as a gadget file describes it. {@link SourceReader#gadget} builds its instances.
 *
 * <pre>{@code
 * GadgetProof proof = Gadget.read(Path.of("mine.yaml")).prove(Deadline.none());
 * }</pre>
 */
public final class Gadget {
    private final GadgetSpecification specification;
    private volatile @Nullable BlockDiagram diagram;

    Gadget(GadgetSpecification specification) {
        this.specification = specification;
    }

    /** Reads YAML or JSON, or standard input for {@code -}; throws {@link InputException} with file, line and key. */
    public static Gadget read(Path file) {
        return new Gadget(GadgetReader.gadget(Source.read(file, Deadline.none())));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public static Gadget parse(String name, String content) {
        return new Gadget(GadgetReader.gadget(Source.of(name, content.getBytes(StandardCharsets.UTF_8))));
    }

    /** The problem that it reduces. A gadget for Max 3-SAT takes Max 2-SAT too. */
    public Problem source() {
        return specification.source();
    }

    /** The rule sets under which the claim is made. */
    public List<RuleSet> rules() {
        return specification.rules();
    }

    /** The same gadget, with its claim made under other rules. */
    public Gadget under(RuleSet rules) {
        return new Gadget(specification.under(List.of(GadgetSpecification.requireSubstitution(rules))));
    }

    /** Proves the claim for all formulas, or refutes it. Undecided if neither succeeds, or time is up. */
    public GadgetProof prove(Deadline deadline) {
        return new GadgetProof(specification, Prover.decide(specification, Threads.orInterrupted(deadline)));
    }

    /** The gadget as a YAML file. */
    public String text() {
        return GadgetWriter.text(specification);
    }

    /** The two blocks as one instance to draw, without the copies of frozen variables. */
    public Instance blocks() {
        return diagram().instance();
    }

    /** A caption for each variable of {@link #blocks}, by name. */
    public Map<String, String> roles() {
        return diagram().roles();
    }

    private BlockDiagram diagram() {
        BlockDiagram known = diagram;
        if (known == null) {
            known = BlockDiagram.of(specification);
            diagram = known;
        }
        return known;
    }

    GadgetSpecification specification() {
        return specification;
    }
}
