package org.gusset.calc.concepts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a student chose, as positions in a {@link Presentation}, counted from 0.
 *
 * <ul>
 *   <li>Single and multiple: the positions of the ticked options.
 *   <li>Order: for each option as shown, the place given to it.
 *   <li>Match: for each prompt, the position of the option given to it.
 * </ul>
 */
public record Response(List<Integer> choices) {
    /** Stands for a row that was left empty. */
    public static final int NONE = -1;

    public static final Response BLANK = new Response(List.of());

    public Response {
        choices = List.copyOf(choices);
    }

    public static Response of(int... choices) {
        return new Response(Arrays.stream(choices).boxed().toList());
    }

    /** Reads what {@link #text} writes; nothing if it is anything else. */
    public static Optional<Response> parse(String text) {
        if (text.isEmpty()) {
            return Optional.of(BLANK);
        }
        if (!text.matches("(?:-|\\d{1,3})(?:,(?:-|\\d{1,3})){0,99}")) {
            return Optional.empty();
        }
        return Optional.of(new Response(Arrays.stream(text.split(",", -1))
                .map(choice -> choice.equals("-") ? NONE : Integer.parseInt(choice))
                .toList()));
    }

    /** The form to store, such as {@code 2,-,0}. */
    public String text() {
        return choices.stream()
                .map(choice -> choice == NONE ? "-" : choice.toString())
                .collect(Collectors.joining(","));
    }

    public boolean isBlank() {
        return choices.stream().allMatch(choice -> choice == NONE);
    }
}
