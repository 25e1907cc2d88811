/** The interface that every method of search has, the meter of its work, and the numbers that tune them all. */
@NullMarked
package org.whittle.search.internal.work;

import org.jspecify.annotations.NullMarked;
