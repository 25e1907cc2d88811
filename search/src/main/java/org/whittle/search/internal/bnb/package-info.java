/** Branch and bound over the states of a part. */
@NullMarked
package org.whittle.search.internal.bnb;

import org.jspecify.annotations.NullMarked;
