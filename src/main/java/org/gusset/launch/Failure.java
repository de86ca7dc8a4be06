package org.gusset.launch;

/** A reason to give up, worded to follow "Gusset cannot start:" or the like. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String reason) {
        super(reason);
    }
}
