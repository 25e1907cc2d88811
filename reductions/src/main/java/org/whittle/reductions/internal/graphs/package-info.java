/** The reductions from Directed Feedback Vertex Set and Vertex Cover, on three values. */
@NullMarked
package org.whittle.reductions.internal.graphs;

import org.jspecify.annotations.NullMarked;
