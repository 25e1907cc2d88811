/** Experiments that compare orders of elimination. */
@NullMarked
package org.whittle.experiments;

import org.jspecify.annotations.NullMarked;
