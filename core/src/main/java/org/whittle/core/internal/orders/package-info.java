/** The built-in orders. They test only as many pending values as their choice needs. */
@NullMarked
package org.whittle.core.internal.orders;

import org.jspecify.annotations.NullMarked;
