/** The fast, incremental form of each rule, and the agenda that combines them. */
@NullMarked
package org.whittle.core.internal.rules;

import org.jspecify.annotations.NullMarked;
