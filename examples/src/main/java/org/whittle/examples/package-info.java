/** Whittle as a library. */
@NullMarked
package org.whittle.examples;

import org.jspecify.annotations.NullMarked;
