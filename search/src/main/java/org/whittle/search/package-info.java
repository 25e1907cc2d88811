/** Provably longest and shortest sequences, and solving an instance. */
@NullMarked
package org.whittle.search;

import org.jspecify.annotations.NullMarked;
