/** The one place where files are opened, decompressed, decoded, split into tokens and written. */
@NullMarked
package org.whittle.formats.internal.io;

import org.jspecify.annotations.NullMarked;
