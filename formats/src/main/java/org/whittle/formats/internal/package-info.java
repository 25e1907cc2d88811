/** What the readers and writers share. */
@NullMarked
package org.whittle.formats.internal;

import org.jspecify.annotations.NullMarked;
