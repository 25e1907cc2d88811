package org.whittle.experiments.internal.run;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.experiments.internal.design.CodeHashes;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignSettings;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.orders.CodeHash;
import org.whittle.experiments.internal.orders.OwnOrder;
import org.whittle.formats.internal.io.Source;

/** The code that a user brings to an experiment: the orders by name, and the rules that the design names. */
public record OwnCode(Map<String, OwnOrder> orders) {
    /** By the keys of {@link CodeHashes}. */
    public Map<String, String> hashes(Design design) {
        Map<String, String> hashes = new TreeMap<>();
        Stream.concat(design.get(ORDERS).stream(), design.get(SOLVE_ORDERS).stream())
                .filter(orders::containsKey)
                .forEach(name -> hashes.put(
                        CodeHashes.orderKey(name),
                        requireNonNull(orders.get(name)).hash()));
        design.get(RULES).stream()
                .flatMap(rules -> RuleSet.parse(rules).list().stream())
                .forEach(rule -> rule.own()
                        .ifPresent(own ->
                                hashes.put(CodeHashes.ruleKey(rule.toString()), CodeHash.ofClass(own.getClass()))));
        return hashes;
    }

    Optional<OwnOrder> orderOf(Job job) {
        return Optional.ofNullable(orders.get(job.order()));
    }

    /** A folder knows an own order by name and hash alone, so that opening a folder can never run a program. */
    public void requireFor(List<Job> jobs) {
        jobs.stream()
                .filter(job -> job.kind() == Job.Kind.RUN
                        || DesignSettings.goalOf(job.order()).isEmpty())
                .map(Job::order)
                .distinct()
                .forEach(order -> {
                    if (!order.isEmpty()
                            && !orders.containsKey(order)
                            && Design.builtIn(order).isEmpty()) {
                        throw new InputException("the order " + Source.quote(order)
                                + " is not built in, and has runs left; name its file with --order or --solve-order, "
                                + "or run the program that has it");
                    }
                });
    }
}
