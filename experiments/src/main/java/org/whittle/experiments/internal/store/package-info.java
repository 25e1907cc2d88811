/** The folder in which an experiment keeps its design and its results. */
@NullMarked
package org.whittle.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
