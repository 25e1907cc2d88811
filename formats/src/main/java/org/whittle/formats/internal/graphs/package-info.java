/** Graph files, as instances and as source problems have them. */
@NullMarked
package org.whittle.formats.internal.graphs;

import org.jspecify.annotations.NullMarked;
