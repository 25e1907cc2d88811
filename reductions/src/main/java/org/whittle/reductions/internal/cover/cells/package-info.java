/** The first layer of the Set Cover reader, which turns a text or a workbook into rows of cells. */
@NullMarked
package org.whittle.reductions.internal.cover.cells;

import org.jspecify.annotations.NullMarked;
