/** The notation of XCSP files: elements, variables, lists, tuples and groups, apart from what a constraint means. */
@NullMarked
package org.whittle.formats.internal.xcsp.syntax;

import org.jspecify.annotations.NullMarked;
