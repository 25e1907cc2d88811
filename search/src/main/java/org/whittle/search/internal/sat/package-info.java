/** Weighted clauses, and the two solvers behind one interface. */
@NullMarked
package org.whittle.search.internal.sat;

import org.jspecify.annotations.NullMarked;
