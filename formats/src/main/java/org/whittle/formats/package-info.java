/** Reading and writing instances, result documents and solutions. */
@NullMarked
package org.whittle.formats;

import org.jspecify.annotations.NullMarked;
