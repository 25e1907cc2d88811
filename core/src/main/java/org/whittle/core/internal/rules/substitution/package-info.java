/** The fast forms of the four substitution rules. */
@NullMarked
package org.whittle.core.internal.rules.substitution;

import org.jspecify.annotations.NullMarked;
