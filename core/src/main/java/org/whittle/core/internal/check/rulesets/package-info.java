/** The definitions of all the rules of a set, and the states that they reach. */
@NullMarked
package org.whittle.core.internal.check.rulesets;

import org.jspecify.annotations.NullMarked;
