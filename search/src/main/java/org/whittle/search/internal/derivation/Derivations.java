package org.whittle.search.internal.derivation;

import java.util.function.Supplier;
import org.whittle.search.internal.work.Tuning;

/** Gives the invariant search a new log each time that its counting starts afresh, and keeps the one that has paid most. */
public final class Derivations implements Supplier<DerivationLog> {
    private final Tuning tuning;
    private Derivation earlier;
    private Derivation current;

    public Derivations(Tuning tuning) {
        this.tuning = tuning;
        this.earlier = new Derivation(tuning);
        this.current = earlier;
    }

    public Derivation best() {
        return current.paid() > earlier.paid() ? current : earlier;
    }

    @Override
    public DerivationLog get() {
        earlier = best();
        current = new Derivation(tuning);
        return current;
    }
}
