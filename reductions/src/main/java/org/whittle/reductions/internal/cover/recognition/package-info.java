/** The third layer of the Set Cover reader, which holds all the guessing: where the table is, and what it means. */
@NullMarked
package org.whittle.reductions.internal.cover.recognition;

import org.jspecify.annotations.NullMarked;
