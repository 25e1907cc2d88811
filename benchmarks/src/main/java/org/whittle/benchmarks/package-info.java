/** The measurements in the docs. Each class with a main method prints a Markdown table; benchmarks/run starts one. */
@NullMarked
package org.whittle.benchmarks;

import org.jspecify.annotations.NullMarked;
