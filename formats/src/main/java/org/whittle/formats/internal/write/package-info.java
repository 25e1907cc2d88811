/** Writers of instances. Each keeps the order of variables and values, which is what lets solutions be read back. */
@NullMarked
package org.whittle.formats.internal.write;

import org.jspecify.annotations.NullMarked;
