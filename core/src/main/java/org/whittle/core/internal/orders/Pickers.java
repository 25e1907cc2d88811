package org.whittle.core.internal.orders;

import java.util.random.RandomGenerator;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.loop.Agenda;

/** Sets the built-in orders to work. */
public final class Pickers {
    private Pickers() {}

    public static Picker start(StandardOrder order, Agenda agenda, RandomGenerator random) {
        return switch (order) {
            case INPUT -> () -> agenda.firstOfLowestVariable(x -> 0, 0);
            case RANDOM -> () -> agenda.sample(random);
            case NS_FIRST -> new Sweep(agenda.tiers());
            case WEAKEST_FIRST -> new Sweep(agenda.finestTiers());
            case SMALLEST_DOMAIN -> () -> agenda.firstOfLowestVariable(agenda.domains()::size, 1);
            case LARGEST_DOMAIN ->
                () -> agenda.firstOfLowestVariable(x -> -agenda.domains().size(x), Integer.MIN_VALUE);
            case FEWEST_SUPPORTS -> new FewestSupports(agenda);
            case LOOK_AHEAD -> new LookAhead(agenda, random);
        };
    }
}
