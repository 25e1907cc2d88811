/** The second layer of the Set Cover reader, which reads cells as sets in the way that it is told to. */
@NullMarked
package org.whittle.reductions.internal.cover.layouts;

import org.jspecify.annotations.NullMarked;
