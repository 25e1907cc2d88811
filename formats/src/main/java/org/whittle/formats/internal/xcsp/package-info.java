/** XCSP3 and XCSP 2. Readers throw plain input errors; the file and line are added where an element is handled. */
@NullMarked
package org.whittle.formats.internal.xcsp;

import org.jspecify.annotations.NullMarked;
