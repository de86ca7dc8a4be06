package org.gusset.calc.text;

/** A fault in a method, problem, table or other source file, worded for its author. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String reason;

    SourceException(Place place, String reason) {
        super(place + ": " + reason);
        this.file = place.file();
        this.line = place.line();
        this.reason = reason;
    }

    public Place place() {
        return new Place(file, line);
    }

    public String reason() {
        return reason;
    }
}
