package org.whittle.experiments.internal.report;

import java.util.List;

/** A part of the report: findings in words, then their evidence. */
record Chapter(String title, List<String> findings, List<Exhibit> exhibits) {}
