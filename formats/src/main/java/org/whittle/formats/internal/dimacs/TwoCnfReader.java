package org.whittle.formats.internal.dimacs;

import java.util.Arrays;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.formats.internal.clauses.ClauseFile;
import org.whittle.formats.internal.clauses.ClauseParser;
import org.whittle.formats.internal.clauses.MissingHeader;
import org.whittle.formats.internal.io.Source;

/** Reads a CNF formula with at most two variables per clause, as variables {@code x1, x2, ...} over 0 and 1. */
public final class TwoCnfReader {
    private TwoCnfReader() {}

    public static Instance read(Source source, ReadOptions options) {
        ClauseFile file =
                ClauseParser.parse(source, new MissingHeader(false, true, 2, options.notices()), options.deadline());
        if (file.weighted()) {
            throw source.error("a WCNF file is an optimisation problem; see 'whittle reduce maxsat'");
        }
        if (DirectCnfReader.recognises(source)
                && file.clauses().stream().anyMatch(clause -> clause.literals().length > 2)) {
            return DirectCnfReader.read(source, file, options);
        }
        InstanceBuilder builder = Instance.builder();
        Domain truthValues = Domain.range(0, 1);
        for (int variable = 1; variable <= Math.max(Math.min(1, file.clauses().size()), file.variables()); variable++) {
            builder.addVariable("x" + variable, truthValues);
        }
        for (Clause clause : file.clauses()) {
            int[] literals = Arrays.stream(clause.literals()).distinct().toArray();
            if (literals.length > 2) {
                throw source.error(
                        clause.line(),
                        "a clause of " + literals.length + " literals is not 2-CNF; see 'whittle reduce sat'");
            } else if (literals.length == 0) {
                builder.restrict(0, value -> false);
            } else {
                int first = literals[0];
                int second = literals[literals.length - 1];
                builder.constrain(
                        Math.abs(first) - 1,
                        Math.abs(second) - 1,
                        (a, b) -> (a == 1) == (first > 0) || (b == 1) == (second > 0));
            }
        }
        return builder.build();
    }
}
