/** The meaning of XCSP3's global constraints: as expressions for tabulation, or evaluated on one assignment. */
@NullMarked
package org.whittle.formats.internal.xcsp.globals;

import org.jspecify.annotations.NullMarked;
