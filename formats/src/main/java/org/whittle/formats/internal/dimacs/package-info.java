/** The line-based formats: DIMACS CNF, WCNF and colouring, and toulbar2's WCSP. */
@NullMarked
package org.whittle.formats.internal.dimacs;

import org.jspecify.annotations.NullMarked;
