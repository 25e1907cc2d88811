/** Search that finds good sequences and proves nothing. */
@NullMarked
package org.whittle.search.internal.anytime;

import org.jspecify.annotations.NullMarked;
