/** Set Cover, and its reduction to CNS and SCSS. */
@NullMarked
package org.whittle.reductions.internal.cover;

import org.jspecify.annotations.NullMarked;
