/** The instances of the hardness proofs, the mappings both ways, and their confirmation by experiment. */
@NullMarked
package org.whittle.reductions;

import org.jspecify.annotations.NullMarked;
