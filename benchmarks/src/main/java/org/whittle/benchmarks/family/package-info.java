/** Baselines and measurements for the rules outside the five. */
@NullMarked
package org.whittle.benchmarks.family;

import org.jspecify.annotations.NullMarked;
