/** All that the certificates module may use of the search. */
@NullMarked
package org.whittle.search.internal.certification;

import org.jspecify.annotations.NullMarked;
