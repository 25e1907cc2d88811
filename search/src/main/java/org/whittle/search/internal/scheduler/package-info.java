/** Decides which method of search runs next, on which part, and for how long. */
@NullMarked
package org.whittle.search.internal.scheduler;

import org.jspecify.annotations.NullMarked;
