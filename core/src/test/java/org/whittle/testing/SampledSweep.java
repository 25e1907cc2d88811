package org.whittle.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks a sweep that guards a verdict. The usual test run takes a {@link Sample} of its cases, and the profile "sweeps" all. */
@Tag("sampled")
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface SampledSweep {}
