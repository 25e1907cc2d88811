/** Max 2-SAT and its reduction to SS, and SAT by way of either source problem. */
@NullMarked
package org.whittle.reductions.internal.clauses;

import org.jspecify.annotations.NullMarked;
