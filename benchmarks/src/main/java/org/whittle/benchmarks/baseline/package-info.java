/** The counter-based algorithms of Cooper, "Strengthening neighbourhood substitution", section 5, as a baseline. */
@NullMarked
package org.whittle.benchmarks.baseline;

import org.jspecify.annotations.NullMarked;
