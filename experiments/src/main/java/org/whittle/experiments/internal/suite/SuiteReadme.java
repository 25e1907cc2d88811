package org.whittle.experiments.internal.suite;

import org.whittle.core.RuleSet;
import org.whittle.core.Version;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.reductions.SourceReader;

/** Says what a suite is and how it was made, for somebody who has only its folder. */
final class SuiteReadme {

    private SuiteReadme() {}

    static String of(SourceReader reader, SuiteSources sources, RuleSet rules, SuiteOutcome outcome) {
        int optimal = outcome.count(JobStatus.OPTIMAL);
        int feasible = outcome.count(JobStatus.FEASIBLE);
        int failed = outcome.count(JobStatus.FAILED);
        boolean planted = sources instanceof SuiteSources.Planted;
        String command = "whittle suite " + reader.arguments()
                + (planted ? " --planted " + outcome.rows().size() + sources.options() : " sources")
                + (reader.ownGadget().isPresent() ? " --gadget gadget.yaml" : "")
                + " --rules " + rules + " --out again";
        return """
                # Instances with known GOAL sequences

                This folder holds %s in XCSP3, each with a sequence of eliminations under the rules `%s`.
                For %s of them, the sequence is proven to be a GOAL one.%s

                Each instance comes from a problem of the kind `%s`, by a reduction under which the source's optimum fixes the
                GOAL sequence. %s
                A checker has replayed each sequence on the definitions of the rules. Whittle %s made the set, and in this
                folder the following command makes it again:

                    %s

                `manifest.csv` has a row for each source. Its paths are relative to this folder.

                | Column | Meaning |
                |---|---|
                | `instance`, `source`, `sequence` | The files; `whittle check INSTANCE SEQUENCE` replays a sequence |
                | `status` | `optimal`; `feasible` if the source was not solved in time; or `failed`, with a `message` |
                | `GOAL`, `bound` | The length of the sequence, and a length that no convergent sequence beats |
                | `source_value` | The size or cost of its solution, or the satisfied weight; empty if a hard clause fails |
                | `rules`, `holds_under` | The rules of the sequence, and all rule sets for which the two numbers hold |
                | `variables`, `values`, `sha256` | The size of the instance, and the hash of its file |

                `whittle experiment FOLDER --out RESULTS` compares orders with these answers.
                """.replace("GOAL", reader.goal().toString()).formatted(
                Words.count(optimal + feasible, "binary CSP"),
                rules,
                feasible == 0 ? "all" : optimal,
                failed == 0 ? "" : " " + Words.count(failed, "source") + " gave no instance.",
                reader.problem(),
                planted
                        ? "The sources are random, with an optimum that is planted and holds by construction."
                        : "Only the sources were solved.",
                Version.CURRENT,
                command.replaceAll("\\R", " "));
    }
}
