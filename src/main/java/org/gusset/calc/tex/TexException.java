package org.gusset.calc.tex;

/** A fault in a piece of TeX, worded for its author. */
public final class TexException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TexException(String reason) {
        super(reason);
    }
}
