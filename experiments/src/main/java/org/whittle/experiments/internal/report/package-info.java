/** Statistics, tables, figures and the page that shows them. */
@NullMarked
package org.whittle.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
