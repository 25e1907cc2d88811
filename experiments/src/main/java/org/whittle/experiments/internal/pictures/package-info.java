/** Pictures of instances, and pages that step through a sequence. */
@NullMarked
package org.whittle.experiments.internal.pictures;

import org.jspecify.annotations.NullMarked;
