/** Instances, rules, elimination to convergence and the checker. Variables and values are named by index. */
@NullMarked
package org.whittle.core;

import org.jspecify.annotations.NullMarked;
