/** Relations whose memory grows with the sum of their domain sizes, and not with the product. */
@NullMarked
package org.whittle.core.internal.runs;

import org.jspecify.annotations.NullMarked;
