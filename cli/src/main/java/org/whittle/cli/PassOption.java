package org.whittle.cli;

import java.util.ArrayList;
import java.util.List;
import org.whittle.core.FirstPass;
import picocli.CommandLine.Option;

/** {@code --pass}. */
final class PassOption {
    @Option(
            names = "--pass",
            paramLabel = "P",
            description = "Tighten the constraints first, by path-consistency or local-substitution. Repeatable.")
    private List<String> names = new ArrayList<>();

    List<FirstPass> get() {
        return names.stream().map(FirstPass::named).toList();
    }
}
