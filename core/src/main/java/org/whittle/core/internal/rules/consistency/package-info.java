/** The fast forms of arc consistency. */
@NullMarked
package org.whittle.core.internal.rules.consistency;

import org.jspecify.annotations.NullMarked;
