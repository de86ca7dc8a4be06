package org.gusset.calc.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gusset.calc.units.Numbers;

/**
 * One line of an outline, with the lines indented under it.
 *
 * @param keyword the first word
 * @param rest what follows it. For {@code key: text}, the text with its continuation lines
 */
public record Entry(Place place, String keyword, String rest, List<Entry> children) {
    public Entry {
        children = List.copyOf(children);
    }

    public Entry first() {
        return children.get(0);
    }

    public List<Entry> afterFirst() {
        return children.subList(1, children.size());
    }

    /** The value of a key that holds a plain number, which may be followed by a percent sign. */
    public double number(String key, double absent, double least) {
        Optional<Entry> child = child(key);
        if (child.isEmpty()) {
            return absent;
        }
        String digits = child.get().rest.replaceFirst("%$", "").strip();
        if (!digits.matches("\\d{1,9}(\\.\\d+)?([eE]-\\d{1,2})?") || Double.parseDouble(digits) < least) {
            throw child.get()
                    .fault("'" + key + "' must be a number, at least " + Numbers.plain(least, Numbers.FIGURES));
        }
        return Double.parseDouble(digits);
    }

    public List<Entry> all(String key) {
        return children.stream().filter(child -> child.keyword.equals(key)).toList();
    }

    /** The child with this key, which may appear once at most. */
    public Optional<Entry> child(String key) {
        List<Entry> found = all(key);
        if (found.size() > 1) {
            throw found.get(1).fault("'" + key + "' is written twice");
        }
        return found.stream().findFirst();
    }

    public Optional<String> optional(String key) {
        return child(key).map(Entry::rest).filter(text -> !text.isEmpty());
    }

    /** Refuses a long text under a key that pages repeat wherever its value is used. */
    public Entry limiting(String key, int longest) {
        child(key).filter(child -> child.rest.length() > longest).ifPresent(child -> {
            throw child.fault("'" + key + "' may have at most " + longest + " characters");
        });
        return this;
    }

    public String required(String key) {
        return optional(key).orElseThrow(() -> fault("this " + keyword + " needs an indented '" + key + ":' line"));
    }

    /** The value of a key that takes one of a few words; the first word if the key is absent. */
    public String oneOf(String key, String... words) {
        Optional<Entry> child = child(key);
        if (child.isPresent() && !List.of(words).contains(child.get().rest)) {
            throw child.get().fault("'" + key + "' must be one of: " + String.join(", ", words));
        }
        return child.map(Entry::rest).orElse(words[0]);
    }

    public boolean flag(String key) {
        return oneOf(key, "no", "yes").equals("yes");
    }

    /** Refuses any other child, so that a misspelt key is never ignored. */
    public Entry allowing(String... keys) {
        for (Entry child : children) {
            if (!List.of(keys).contains(child.keyword)) {
                String known = List.of(keys).stream().sorted().collect(Collectors.joining(", "));
                throw child.fault("'" + child.keyword + "' does not belong under '" + keyword + "'"
                        + (known.isEmpty() ? "" : "; use one of: " + known));
            }
        }
        return this;
    }

    /** Splits {@code id: Title}. */
    public Heading heading() {
        String[] halves = rest.split(":", 2);
        if (halves.length < 2 || halves[1].isBlank() || !halves[0].strip().matches("[A-Za-z0-9][\\w-]{0,79}")) {
            throw fault("write '" + keyword + " id: Title', with only letters, digits, - and _ in the id");
        }
        return new Heading(halves[0].strip(), halves[1].strip());
    }

    public SourceException fault(String cause) {
        return place.fault(cause);
    }

    public record Heading(String id, String title) {}
}
