/** Does an experiment's jobs, here or on a cluster. */
@NullMarked
package org.whittle.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
