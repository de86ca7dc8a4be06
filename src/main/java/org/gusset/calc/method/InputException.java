package org.gusset.calc.method;

import java.util.List;
import java.util.stream.Collectors;

/** Inputs that a method cannot work with, worded for whoever typed them. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param field the symbol or option at fault */
    public record Fault(String field, String message) {}

    private final transient List<Fault> faults;

    public InputException(List<Fault> faults) {
        super(
                faults.stream()
                        .map(fault -> fault.field() + ": " + fault.message())
                        .collect(Collectors.joining(" ")),
                null,
                false,
                false);
        this.faults = List.copyOf(faults);
    }

    public InputException(String field, String message) {
        this(List.of(new Fault(field, message)));
    }

    /** At least one. */
    public List<Fault> faults() {
        return faults;
    }
}
