/** Each value's precondition as a circuit over the values that can go, split into independent parts. */
@NullMarked
package org.whittle.search.internal.model;

import org.jspecify.annotations.NullMarked;
