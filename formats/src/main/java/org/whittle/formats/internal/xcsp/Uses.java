package org.whittle.formats.internal.xcsp;

import java.util.List;
import org.whittle.core.internal.util.IntList;

/** Where one {@link ConstraintForm} is used: each scope, and the number of the statement that it is from. */
record Uses(List<int[]> scopes, IntList statements) {}
