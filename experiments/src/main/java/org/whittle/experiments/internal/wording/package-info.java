/** Puts numbers and paired tests into sentences, tables and CSV rows. */
@NullMarked
package org.whittle.experiments.internal.wording;

import org.jspecify.annotations.NullMarked;
