/** What an experiment consists of, and the files that describe one. */
@NullMarked
package org.whittle.experiments.internal.design;

import org.jspecify.annotations.NullMarked;
