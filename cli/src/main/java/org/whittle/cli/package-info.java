/** The {@code whittle} command: parse, call the library, print. Its classes are not public API. */
@NullMarked
package org.whittle.cli;

import org.jspecify.annotations.NullMarked;
