package org.whittle.reductions.internal.proof;

/** Thrown when a condition that the proof needs does not hold; the message names it. The claim may still be true. */
final class UnmetObligation extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnmetObligation(String obligation) {
        super(obligation, null, false, false);
    }
}
