package org.gusset.courses;

import java.security.SecureRandom;
import java.util.Locale;

/** Codes to copy from a blackboard, such as {@code K7QM-2XHD}. */
final class JoinCodes {
    /** Without 0, O, 1, I and L, which are mistaken for each other. */
    private static final String ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

    private static final int LENGTH = 8;
    private static final SecureRandom RANDOM = new SecureRandom();

    private JoinCodes() {}

    static String next() {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(LENGTH, 0, ALPHABET.length()).forEach(index -> code.append(ALPHABET.charAt(index)));
        return tidy(code.toString());
    }

    /** Forgives letter case, spaces and any kind of dash. */
    static String tidy(String typed) {
        String bare = typed.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return bare.length() == LENGTH ? bare.substring(0, LENGTH / 2) + "-" + bare.substring(LENGTH / 2) : bare;
    }
}
