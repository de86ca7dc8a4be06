package org.gusset.bench.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A command's {@code --name=value} arguments. */
public final class Options {
    private final Map<String, String> values;

    /** Exits with the list of options if an argument is not one of them. */
    public Options(Map<String, String> defaults, String... arguments) {
        values = new HashMap<>(defaults);
        for (String argument : arguments) {
            String[] pair = argument.replaceFirst("^--", "").split("=", 2);
            if (pair.length < 2 || !defaults.containsKey(pair[0])) {
                System.err.println(argument + " is not an option. These are, with their defaults:");
                new TreeMap<>(defaults).forEach((name, value) -> System.err.println("  --" + name + "=" + value));
                System.exit(2);
            }
            values.put(pair[0], pair[1]);
        }
    }

    public String text(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    public double number(String name) {
        try {
            return Double.parseDouble(text(name));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--" + name + " must be a number, not " + text(name), e);
        }
    }

    public int count(String name) {
        return (int) number(name);
    }

    /** A value that is a list, with commas or spaces between its words. */
    public List<String> words(String name) {
        return text(name).isBlank() ? List.of() : List.of(text(name).strip().split("[, ]+"));
    }
}
