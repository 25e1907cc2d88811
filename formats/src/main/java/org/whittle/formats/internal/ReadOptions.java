package org.whittle.formats.internal;

import java.util.function.Consumer;
import org.whittle.core.Deadline;

/**
 * The options that the user has given for reading an instance file.
 *
 * @param colours the number of colours for a graph, or 0 if not given
 * @param notices receives one line for each thing that was read in a way the user might not expect
 */
public record ReadOptions(int colours, boolean ignoreObjective, Deadline deadline, Consumer<String> notices) {}
