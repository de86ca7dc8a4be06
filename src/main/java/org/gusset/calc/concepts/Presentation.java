package org.gusset.calc.concepts;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gusset.calc.concepts.ConceptQuestion.Kind;
import org.gusset.calc.concepts.ConceptQuestion.Pair;

/** A question as one student sees it. Its options are known only by position, which says nothing of the answer. */
public final class Presentation {
    private static final int MAX_RESHUFFLES = 100;

    private final Kind kind;
    private final List<String> prompts;
    private final List<String> options;
    private final List<Integer> solution;

    Presentation(ConceptQuestion question, String id, long seed) {
        kind = question.kind();
        String salt = seed + " " + id;
        if (question instanceof ConceptQuestion.Order order) {
            prompts = List.of();
            options = disordered(order.items(), salt);
            solution = positions(options, order.items());
        } else if (question instanceof ConceptQuestion.Match match) {
            List<String> rights = match.pairs().stream().map(Pair::right).toList();
            prompts = match.pairs().stream().map(Pair::left).toList();
            options = shuffled(rights, match.spares(), salt);
            solution = positions(rights, options);
        } else {
            ConceptQuestion.Multiple ticks = question instanceof ConceptQuestion.Single single
                    ? new ConceptQuestion.Multiple(single.stem(), List.of(single.right()), single.wrong())
                    : (ConceptQuestion.Multiple) question;
            prompts = List.of();
            options = shuffled(ticks.right(), ticks.wrong(), salt);
            solution = positions(ticks.right(), options).stream().sorted().toList();
        }
    }

    /**
     * Sorts by a hash of each text. Authors write the right option first, and this way even someone who knows the seed
     * cannot work back to the written order. Stored responses depend on it, so it must never change.
     */
    private static List<String> shuffled(List<String> texts, List<String> more, String salt) {
        TreeMap<String, String> byHash = new TreeMap<>();
        Stream.concat(texts.stream(), more.stream()).forEach(text -> byHash.put(Digests.of(salt + "\n" + text), text));
        return List.copyOf(byHash.values());
    }

    private static List<String> disordered(List<String> items, String salt) {
        List<String> shown = items;
        for (int round = 0; round < MAX_RESHUFFLES && shown.equals(items); round++) {
            shown = shuffled(items, List.of(), salt + " " + round);
        }
        return shown;
    }

    private static List<Integer> positions(List<String> texts, List<String> within) {
        return texts.stream().map(within::indexOf).toList();
    }

    public Kind kind() {
        return kind;
    }

    /** The left-hand sides of a matching question, in Markdown. Other kinds have none. */
    public List<String> prompts() {
        return prompts;
    }

    /** What is to be ticked, ordered or matched, in Markdown and in the order to show. */
    public List<String> options() {
        return options;
    }

    /** The response that earns full credit. Keep it from the page until the solution is released. */
    public Response solution() {
        return new Response(solution);
    }

    /** Marks a response in its stored form. */
    public ConceptMark mark(String response) {
        return Response.parse(response).map(this::mark).orElseGet(Presentation::doesNotFit);
    }

    public ConceptMark mark(Response response) {
        if (response.isBlank()) {
            return new ConceptMark.Blank();
        }
        List<Integer> choices = response.choices();
        List<Integer> made =
                choices.stream().filter(choice -> choice != Response.NONE).toList();
        boolean hasRows = kind == Kind.ORDER || kind == Kind.MATCH;
        if (made.stream().anyMatch(choice -> choice < 0 || choice >= options.size())
                || (hasRows && choices.size() != solution.size())) {
            return doesNotFit();
        }
        if (kind != Kind.MATCH && made.stream().distinct().count() < made.size()) {
            return hasRows
                    ? new ConceptMark.Malformed("Two items have the same place. Give each place to one item only.")
                    : doesNotFit();
        }
        if (kind == Kind.SINGLE && made.size() > 1) {
            return new ConceptMark.Malformed("More than one option is chosen. Choose just one.");
        }
        return new ConceptMark.Marked(
                switch (kind) {
                    case SINGLE, MULTIPLE -> Credits.ticks(made, solution, options.size());
                    case ORDER -> Credits.order(choices, solution);
                    case MATCH -> Credits.matches(choices, solution);
                });
    }

    private static ConceptMark doesNotFit() {
        return new ConceptMark.Malformed("This response does not fit the question. Reload the page and choose again.");
    }
}
