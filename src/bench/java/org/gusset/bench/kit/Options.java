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
                refuse(argument + " is not an option. These are, with their defaults: " + new TreeMap<>(defaults));
            }
            values.put(pair[0], pair[1]);
        }
    }

    public String text(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    public double number(String name) {
        if (!text(name).matches("\\d*\\.?\\d+")) {
            refuse("--" + name + " must be a number, not " + text(name));
        }
        return Double.parseDouble(text(name));
    }

    public int count(String name) {
        return (int) number(name);
    }

    /** A value with spaces between its parts. */
    public List<String> words(String name) {
        return text(name).isBlank() ? List.of() : List.of(text(name).strip().split(" +"));
    }

    /** A value that names some of the choices, with commas between. */
    public List<String> some(String name, List<String> choices) {
        List<String> chosen = List.of(text(name).split(","));
        if (!choices.containsAll(chosen)) {
            refuse("--" + name + " takes any of " + String.join(",", choices));
        }
        return chosen;
    }

    private static void refuse(String reason) {
        System.err.println(reason);
        System.exit(2);
    }
}
