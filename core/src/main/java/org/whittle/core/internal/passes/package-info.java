/** The passes that tighten constraints. A result document stores only their names, so their output must never change. */
@NullMarked
package org.whittle.core.internal.passes;

import org.jspecify.annotations.NullMarked;
