/** A family of line drawings, and pictures of their labelling. */
@NullMarked
package org.whittle.experiments.internal.drawings;

import org.jspecify.annotations.NullMarked;
