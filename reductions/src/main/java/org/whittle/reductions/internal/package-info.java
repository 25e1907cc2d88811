/** What all reductions share: their contract, direct solving, and the experiment. */
@NullMarked
package org.whittle.reductions.internal;

import org.jspecify.annotations.NullMarked;
