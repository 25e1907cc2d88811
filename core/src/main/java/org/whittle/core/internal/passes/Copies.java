package org.whittle.core.internal.passes;

import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;

/** Starts a changed copy of an instance. */
final class Copies {
    private Copies() {}

    static InstanceBuilder variablesOf(Instance instance) {
        InstanceBuilder builder = Instance.builder();
        for (int x = 0; x < instance.variableCount(); x++) {
            builder.addVariable(instance.name(x), instance.domain(x));
        }
        return builder;
    }
}
