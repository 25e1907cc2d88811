package org.whittle.cli;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import picocli.CommandLine.Option;

/** {@code --rules}. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "R",
            description = "Comma-separated rules: ac ns ss cns scss. Default: scss.")
    private @Nullable RuleSet rules;

    RuleSet get() {
        return orElse(RuleSet.of(Rule.SCSS));
    }

    RuleSet orElse(RuleSet otherwise) {
        return rules == null ? otherwise : rules;
    }
}
