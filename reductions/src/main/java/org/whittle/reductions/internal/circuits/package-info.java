/** Monotone circuits of gates, and the reduction from weighted partial MaxSAT that they give. */
@NullMarked
package org.whittle.reductions.internal.circuits;

import org.jspecify.annotations.NullMarked;
