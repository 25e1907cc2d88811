/** Writes MiniZinc models of tables, and reads those back. */
@NullMarked
package org.whittle.formats.internal.minizinc;

import org.jspecify.annotations.NullMarked;
