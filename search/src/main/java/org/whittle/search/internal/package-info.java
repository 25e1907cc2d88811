/** How the analysis, the engines and the anytime search are put together. */
@NullMarked
package org.whittle.search.internal;

import org.jspecify.annotations.NullMarked;
