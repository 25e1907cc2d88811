/** Line drawings of trihedral objects: their files, and their labelling as a constraint problem. */
@NullMarked
package org.whittle.formats.internal.drawing;

import org.jspecify.annotations.NullMarked;
