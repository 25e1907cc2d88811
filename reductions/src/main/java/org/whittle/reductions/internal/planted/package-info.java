/** Makes source problems whose optimum is known by construction; docs/suites.md has the arguments. */
@NullMarked
package org.whittle.reductions.internal.planted;

import org.jspecify.annotations.NullMarked;
