/** Writes users' text into HTML, SVG and LaTeX so that it stays text. */
@NullMarked
package org.whittle.experiments.internal.markup;

import org.jspecify.annotations.NullMarked;
