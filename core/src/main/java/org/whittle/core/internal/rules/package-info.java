/** What the fast forms of the rules share. Each family of rules has a package below this one. */
@NullMarked
package org.whittle.core.internal.rules;

import org.jspecify.annotations.NullMarked;
