package org.whittle.core.internal.util;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The algorithm of every stored hash. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java platform has SHA-256", missing);
        }
    }
}
