/** Seeded random instances. */
@NullMarked
package org.whittle.experiments.internal.generators;

import org.jspecify.annotations.NullMarked;
