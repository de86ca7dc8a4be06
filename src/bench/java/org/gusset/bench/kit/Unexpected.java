package org.gusset.bench.kit;

/** The server did something other than what a working one does. */
public final class Unexpected extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unexpected(String message) {
        super(message);
    }

    public static void unless(boolean holds, String message) {
        if (!holds) {
            throw new Unexpected(message);
        }
    }
}
