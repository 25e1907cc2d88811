package org.whittle.core;

import java.util.List;
import java.util.Optional;
import org.whittle.core.internal.contract.WitnessSearch;

/**
 * Tests a rule on small seeded instances. A witness that it finds is certain, and shrunk; finding none is evidence, not
 * proof. The same rule, number of instances and seed give the same findings.
 *
 * <pre>{@code
 * RuleContract.of(Rule.of(new MyRule())).run().flaw().ifPresent(System.out::println);
 * }</pre>
 */
public final class RuleContract {
    private final Rule rule;
    private int instances = 10_000;
    private long seed;
    private Deadline deadline = Deadline.none();

    /**
     * A step that changes whether there is a solution, or breaks what the rule says of repairing or rebuilding one.
     *
     * @param reason in words
     * @param sequence ends with that step
     */
    public record Flaw(String reason, Sequence sequence) {}

    /**
     * The rule beside a built-in one. With a witness each way they are incomparable; with one, the rule that has it
     * subsumes the other as far as was seen.
     *
     * @param other the built-in rule
     * @param onlyThis a step of the tested rule that the other does not allow
     * @param onlyOther a step of the other that the tested rule does not allow
     */
    public record Comparison(Rule other, Optional<Sequence> onlyThis, Optional<Sequence> onlyOther) {}

    /**
     * Two convergent sequences on one instance, which show that order matters.
     *
     * @param shorter eliminates less
     * @param longer eliminates more
     */
    public record Spread(Sequence shorter, Sequence longer) {}

    /**
     * What was found. After a flaw, nothing else is looked for.
     *
     * @param instances how many were tried
     * @param flaw the first one found
     * @param comparisons with each built-in rule that removes the same kind of thing
     * @param spread empty if order never mattered
     */
    public record Findings(int instances, Optional<Flaw> flaw, List<Comparison> comparisons, Optional<Spread> spread) {}

    /**
     * How far the search went in one family of instances. A flaw that needs a larger instance is not found.
     *
     * @param family {@code random}, {@code star}, {@code cycle}, {@code clique} or {@code large-domains}
     * @param instances how many were tried
     * @param variables the most in one instance
     * @param values the most in one domain
     */
    public record Coverage(String family, int instances, int variables, int values) {}

    private RuleContract(Rule rule) {
        this.rule = rule;
    }

    public static RuleContract of(Rule rule) {
        return new RuleContract(rule);
    }

    /** How many instances to try; 10,000 by default. */
    public RuleContract instances(int instances) {
        if (instances < 1) {
            throw new InputException("the number of instances must be at least 1");
        }
        this.instances = instances;
        return this;
    }

    public RuleContract seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** When the deadline passes or the thread is interrupted, the findings are those of the instances so far. */
    public RuleContract deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    public Findings run() {
        return new WitnessSearch(rule).run(instances, seed, deadline.orWhen(Thread.currentThread()::isInterrupted));
    }

    /** The instances behind the findings of a run with this seed, by family. */
    public List<Coverage> coverage(Findings findings) {
        return WitnessSearch.coverage(findings.instances(), seed);
    }
}
