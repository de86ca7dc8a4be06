package org.gusset.calc.text;

/** A line of a source file, counted from 1. */
public record Place(String file, int line) {
    public SourceException fault(String cause) {
        return new SourceException(this, cause);
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
