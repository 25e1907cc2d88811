/** The order-free relaxation of a part, and its refinement until a solution can be ordered. */
@NullMarked
package org.whittle.search.internal.relaxation;

import org.jspecify.annotations.NullMarked;
