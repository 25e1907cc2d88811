/** The record of how a bound follows from an invariant, which a certificate repeats. */
@NullMarked
package org.whittle.search.internal.derivation;

import org.jspecify.annotations.NullMarked;
