/** Bit sets, mutable domains and the constraint graph. Like every {@code internal} package, not public API. */
@NullMarked
package org.whittle.core.internal;

import org.jspecify.annotations.NullMarked;
