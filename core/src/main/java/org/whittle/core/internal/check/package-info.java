/** The rules read plainly from their definitions, on data structures of their own. */
@NullMarked
package org.whittle.core.internal.check;

import org.jspecify.annotations.NullMarked;
