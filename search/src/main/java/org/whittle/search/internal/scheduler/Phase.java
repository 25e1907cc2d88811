package org.whittle.search.internal.scheduler;

/** When a {@link Method} runs. The first five phases work on the parts of a model, and the others on the whole instance. */
public enum Phase {
    /** A very short turn on a model with outsiders, which mostly finds a good counterexample where there is one. */
    COUNTEREXAMPLE,
    /** One short turn, which settles most small parts and gives the others a good order. */
    OPENING,
    /** Rounds until the parts are closed. */
    PROOF,
    /** Rounds on another thread meanwhile, and alone if the methods of proof outgrow their memory. */
    BESIDE_PROOF,
    /** In place of the last two, rounds until a derivation bounds each part by its best order. */
    CERTIFICATE,
    /** For rules and goals that have no model. */
    STATES,
    /** Once, for a better first sequence. */
    BEFORE_MODELS,
    /** On another thread while the models are searched, once that has lasted a while; or in their place if they are too large. */
    BESIDE_MODELS
}
