package org.whittle.search.internal.work;

/**
 * Every number that steers the search, with its purpose, its usual value, and its least and greatest. None of them affects
 * whether a bound is right. A switch is 1 or 0, and a tick is the unit of the {@link WorkMeter}.
 */
public enum Tunable {
    // The scheduler. A turn of 0 ticks is left out.
    /** Ticks in the first turn of an engine, and of the invariant search. Each round doubles them. */
    FIRST_TURN(4_800_000, 1, 1e12),
    /** After a turn without gain, the next turn of a method that does not lead is shortened by this factor. */
    BACK_OFF(0.5, 0.01, 1),
    /** Switch: a turn of annealing gives every engine its first order. */
    WARM_UP(1, 0, 1),
    /** Ticks of that turn, for each edge and node of a part's circuit. */
    WARM_UP_PER_EDGE(400, 1, 1e6),
    /** The most for each value of the part, since a dense circuit over few values has few orders to try. */
    WARM_UP_PER_VALUE(12_000, 1, 1e6),
    /** The most ticks of that annealing on one part. */
    MOST_WARM_UP(6_000_000, 1, 1e12),
    /** A part gets as long a turn of clause weighting if it has this many values. If that gains, annealing is left out. */
    FEWEST_VALUES_TO_WEIGHT(100, 0, 1e9),
    /** It must not have more circuit edges than this, since encoding them takes longer than the turn. */
    MOST_EDGES_TO_WEIGHT(1_000_000, 0, 1e9),
    /** Ticks of branch and bound that {@code auto} tries on each part before it loads CP-SAT. */
    QUICK_BRANCHING(400_000, 0, 1e9),
    /** Switch: annealing goes on beside the exact methods. */
    ANNEAL_ALONGSIDE(1, 0, 1),
    /** Switch: a second greedy sequence is made rule by rule. */
    RULE_BY_RULE(1, 0, 1),
    /** Switch: every built-in order runs if the search is slow to finish. */
    BUILT_IN_ORDERS(1, 0, 1),
    /** Those orders start after this long, since most proofs finish sooner. */
    SECONDS_BEFORE_ORDERS(10, 0, 1e6),
    /** They also start once this share of the time limit has passed. */
    SHARE_BEFORE_ORDERS(0.7, 0, 1),
    /** The share of the time limit within which the frozen values must be found. */
    SHARE_FOR_ANALYSIS(0.9, 0.01, 1),
    /** The share of what is then left within which a model of all candidates must be built, unless it is cheap. */
    SHARE_FOR_MODEL(0.6, 0.01, 1),
    /** The share of the time left for one built-in order, or for the inevitable values. */
    SHARE_FOR_A_FALLBACK(0.5, 0.01, 1),
    /** Switch: the invariant search leads from the start on a part whose relaxation promises little. */
    INVARIANTS_FIRST(1, 0, 1),
    /** A relaxation promises little only if the average precondition has this many substitutes. */
    FEWEST_SUBSTITUTES(3, 0, 1e9),
    /** It must also leave this gap, as a share of the values that are known to stay, unless the part is small. */
    LEAST_GAP(0.15, 0, 100),
    /** A part is small below this many nodes. An invariant then takes less time than loading CP-SAT. */
    SMALL_PART_NODES(3000, 0, 1e9),
    /** Switch: an engine that leads may finish the relaxation that it is on, which would otherwise be lost. */
    ENGINE_MAY_OVERRUN(1, 0, 1),
    /** An engine leads while its own bounds have closed this share of the first gap. */
    STRONG_ENGINE_SHARE(0.5, 0, 1),
    /** The turns of a method that leads are this many times as long. */
    LEAD_FACTOR(3, 1, 100),
    /** The first turn of the invariant search has at least this many ticks for each node; Houdini needs three times that. */
    INVARIANT_TURN_PER_NODE(800, 0, 1e9),
    /** Switch: a gain gives the invariant search the ticks of its turn again. */
    EXTEND_ON_GAIN(1, 0, 1),
    /** Without a time limit, local search alone ends after a round without gain that is this many times the first. */
    LOCAL_SEARCH_PATIENCE(8, 1, 1e9),
    /** Ticks in the first turn of the search for a certificate. */
    FIRST_PROOF_TURN(12_000_000, 1, 1e9),
    /** That search refines its model for this share of its time at most. */
    SHARE_FOR_REFINING(0.7, 0.01, 1),
    /** That search ends after a round without gain that is this many times the first. */
    PROOF_PATIENCE(128, 1, 1e9),
    /** This share of its time is set aside for writing and verifying the certificate. */
    SHARE_FOR_VERIFYING(0.25, 0, 0.9),
    /** So are these seconds. */
    SECONDS_FOR_VERIFYING(4, 0, 1e6),
    /** Together they take this share at most. */
    MOST_SHARE_FOR_VERIFYING(0.6, 0, 0.9),
    /** With less time left, {@code auto} takes Sat4j, because loading CP-SAT cannot be interrupted. */
    SECONDS_TO_LOAD_CPSAT(1.5, 0, 1e9),
    /** The first check of a sequence takes up to this much longer than a later one, since it has to be compiled. */
    SECONDS_TO_COMPILE(1.5, 0, 100),

    // Localisation
    /** All candidates are tracked from the start if their model is estimated at no more comparisons than this. */
    CHEAP_MODEL(1_000_000, 0, 1e18),
    /** Or at no more than this for each candidate. */
    CHEAP_MODEL_PER_VALUE(1000, 0, 1e18),
    /** All candidates are tracked once this share of them is, or lies in survivor sets. */
    SHARE_TO_TRACK_ALL(0.4, 0, 2),
    /** They are also tracked after this many refinements. */
    MOST_REFINEMENTS(100, 1, 1e9),
    /** A model with outsiders first gets this share of the short turns, since any counterexample will do. */
    SHARE_FOR_COUNTEREXAMPLE(0.05, 0, 1),
    /** One refinement stops looking for further survivor sets after this many tests for each candidate. */
    TESTS_PER_CANDIDATE(40, 0, 1e9),
    /** Switch: values that are each other's only support are contracted to one. */
    CONTRACT_LINKS(1, 0, 1),
    /** Switch: values with the same precondition follow one of them. */
    CONTRACT_EQUAL_PRECONDITIONS(1, 0, 1),

    // The work meter. These weights make a tick take about as long in every method.
    /** What a second of CP-SAT is charged. It has no counter that can be read while it runs. */
    TICKS_PER_SECOND(12_000_000, 1e6, 1e9),
    /** For each literal that Sat4j propagates. */
    TICKS_PER_PROPAGATION(6, 1, 1e9),
    /** For each literal of a relaxation that is encoded. */
    TICKS_PER_LITERAL(4, 1, 1e9),
    /** For each clause that Houdini compares with the samples. */
    TICKS_PER_CANDIDATE(40, 1, 1e9),
    /** For each move of annealing and each step that it changes, beside the gates that it evaluates. */
    TICKS_PER_MOVE(4, 1, 1e9),
    /** For each value of the instance, in a run of the rules themselves or a state of the search over states. */
    TICKS_PER_VALUE(50, 1, 1e9),
    /** This many visits to gates of a circuit make one tick. */
    GATES_PER_TICK(4, 1, 1e9),

    // Limits on size. A smaller heap lowers them.
    /** Edges of the circuit of all preconditions. */
    MOST_CIRCUIT_EDGES(6_000_000, 1, 1e9),
    /** Elementary operations in building that circuit. */
    MOST_BUILDING_WORK(400_000_000, 1, 1e12),
    /** Moves and targets of moves whose gates are remembered while it is built. */
    MOST_MOVES(2_000_000, 1, 1e9),
    /** A gate takes over the children of a child of its kind that has no more than these. */
    MOST_CHILDREN_TO_FLATTEN(4, 0, 100),
    /** Visits to nodes in listing the atoms of each precondition. */
    MOST_REFERENCES(60_000_000, 1, 1e12),
    /** Values, in all, of the survivor sets that follow from domains and supports. */
    MOST_KNOWN_SURVIVORS(20_000_000, 1, 1e9),
    /** Literals of one formula. */
    MOST_FORMULA_LITERALS(12_000_000, 1, 1e9),
    /** Edges of a part that gets an invariant. */
    MOST_INVARIANT_EDGES(3_000_000, 1, 1e9),
    /** Clauses that Houdini supposes. */
    MOST_CANDIDATES(400_000, 0, 1e8),
    /** Clauses that it compares with the samples. */
    MOST_TRIED_CANDIDATES(1_600_000, 0, 1e9),
    /** Numbers in the derivation of one part's bound. */
    MOST_DERIVATION_NUMBERS(20_000_000, 1, 1e9),
    /** Nodes of the cones that the circuit solver remembers. */
    MOST_CONE_NODES(8_000_000, 1, 1e9),
    /** Bytes of one model or encoding. */
    MOST_MODEL_BYTES(1e12, 1, 1e12),
    /** The share of the heap that it may take. */
    MODEL_HEAP_SHARE(1.0 / 3, 0.01, 0.5),
    /** Bytes of the memo of branch and bound, over all parts. */
    MOST_MEMO_BYTES(512 << 20, 1, 1e12),
    /** The share of the heap that a memo may take. */
    MEMO_HEAP_SHARE(0.25, 0, 0.5),
    /** Convergent states that are listed. */
    MOST_CONVERGENT_STATES(200_000, 1, 1e9),
    /** Values of a survivor set that is grown from one value. */
    MOST_SURVIVORS(48, 1, 1e6),

    // Local search
    /** The highest temperature of annealing, in steps lost. */
    HOTTEST(2.0, 0.1, 100),
    /** The lowest temperature. */
    COLDEST(0.09, 0.01, 1),
    /** The next run starts at this multiple of the temperature at which the last one found its best order. */
    REHEATING(2.2, 1, 10),
    /** It ends at that temperature divided by this. */
    COOLING(1.7, 1, 10),
    /** In this first share of a turn, the sequence is still too like the last to say which temperature suits. */
    SHARE_TO_HEAT(0.1, 0, 0.9),
    /** For the shortest, a move takes out this many steps on average. */
    STEPS_TAKEN_OUT(3, 1, 100),
    /** Moves between two changes of temperature. */
    MOVES_PER_TEMPERATURE(64, 1, 1e9),

    /** Clause weighting compares this many flips at most, when it has to save cost. */
    FLIPS_COMPARED(100, 1, 1e9),
    /** It is given up after this many models in a row that cannot be put in order. */
    MOST_UNORDERED_MODELS(5, 1, 1e9),

    // Regret and totals
    /** Under a time limit, the search from one point first gets this share of it. Each round doubles the share. */
    SHARE_FOR_A_POINT(1.0 / 8, 0.01, 1),
    /** It gets these seconds at least. */
    FEWEST_SECONDS_FOR_A_POINT(2, 0.01, 1e6),
    /** Steps that are tried in place of one that loses. */
    MOST_ALTERNATIVES(6, 0, 1e6),
    /** For the totals after each possible step, the search from the state before them gets this share of the time. */
    SHARE_BEFORE_TOTALS(0.5, 0.01, 1),

    // The search over states
    /** Random orders that are tried first. */
    RANDOM_RUNS(8, 0, 1e9),
    /** Nodes in which to look for a solution, which shows that no domain can be emptied. */
    NODES_FOR_A_SOLUTION(20_000, 1, 1e9),

    // The relaxation and its solvers
    /** Rounds that add cuts alone. Later rounds also order more values, so the search has to end. */
    ROUNDS_OF_CUTS(3, 0, 1e9),
    /** If the ordered values would grow by less than this factor, all chosen values are ordered. */
    GROWTH_OF_ORDERED(1.25, 1, 100),
    /** Up to this degree, acyclicity takes fewer clauses by triangles than by ranks. */
    MOST_NEIGHBOURS_TO_JOIN(24, 0, 1000),
    /** CP-SAT needs this many workers to run its whole portfolio, however few cores there are. */
    FEWEST_WORKERS(8, 1, 64),
    /** A formula with no more costly literals is solved quickest by one worker. */
    MOST_COSTS_FOR_ONE_WORKER(16, 0, 1e9),
    /** Conflicts before Sat4j first forgets learnt clauses. */
    CONFLICTS_PER_CLEANING(1000, 10, 1e9),
    /** That interval grows by this share of the clauses learnt so far. */
    GROWTH_OF_CLEANING(0.05, 0.01, 1),
    /** Conflicts for the attempt to drop one literal from a core. */
    CONFLICTS_TO_SHRINK(30, 1, 1e9),
    /** Core-guided search first assumes only the costs above the highest divided by this. */
    FIRST_STRATUM(4, 1, 1e6),
    /** Further cores that are sought when the smallest is wanted. */
    OTHER_CORES(30, 0, 1e9),
    /** None are sought beside a core of this length. */
    SHORT_CORE(3, 1, 100),
    /** Conflicts for each of those. */
    CONFLICTS_FOR_ANOTHER_CORE(200, 1, 1e9),
    /** Learnt clauses that the circuit solver keeps before it forgets the older half. */
    MOST_LEMMAS(3000, 10, 1e9),
    /** It never forgets a clause of this length or less. */
    SHORT_LEMMA(2, 2, 100),
    /** The factor by which its activities fade with each conflict. */
    ACTIVITY_DECAY(0.9, 0.5, 1),

    // The invariant search
    /** Random sequences that rule out clauses before Houdini starts. */
    MOST_SAMPLES(300, 1, 1e6),
    /** A small part gets this many for each value. */
    SAMPLES_PER_VALUE(4, 1, 100),
    /** Even the largest part gets this many. */
    FEWEST_SAMPLES(20, 1, 1e6),
    /** Steps of all those sequences together. */
    MOST_SAMPLED_STEPS(4_000_000, 1, 1e9),
    /** Literals of the longest clauses that Houdini tries. */
    MOST_CLAUSE_LITERALS(4, 2, 8),
    /** Longer clauses say only that some value is here: the others are too many, and add little. */
    MOST_MIXED_LITERALS(2, 1, 4),
    /** Ticks without gain, at least, before Houdini tries longer clauses. */
    STALL_TICKS(12_000_000, 1, 1e9),
    /** They grow by this factor with each literal. */
    GROWTH_OF_STALL(4, 1, 100),
    /** Switch: counting that is stuck on one core starts again, and chooses small cores. */
    RESTART_COUNTING(1, 0, 1),
    /** It is stuck after this many ticks without a state to ask about. */
    STUCK_TICKS(6_000_000, 1, 1e12),
    /** It starts yet again only if the invariant has grown by this factor. */
    GROWTH_TO_RESTART(1.1, 1.01, 10),
    /** Atoms in each convergence clause that is added beforehand. */
    MOST_REASON_ATOMS(2, 0, 8),
    /** Such clauses for each value. */
    MOST_REASONS(4, 0, 100),
    /** End states that may be excluded to show that two values stay or go together. */
    EQUIVALENCE_ATTEMPTS(20, 0, 1e9),
    /** Ticks of failed attempts after which no more such pairs are sought. */
    MOST_WASTED_ON_EQUIVALENCES(12_000_000, 0, 1e9);

    public final double usual;
    public final double least;
    public final double most;

    Tunable(double usual, double least, double most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }
}
