/** Chooses the finder of each rule. */
@NullMarked
package org.whittle.core.internal.finders;

import org.jspecify.annotations.NullMarked;
