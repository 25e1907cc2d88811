/** Result documents and other solvers' solutions. */
@NullMarked
package org.whittle.formats.internal.results;

import org.jspecify.annotations.NullMarked;
