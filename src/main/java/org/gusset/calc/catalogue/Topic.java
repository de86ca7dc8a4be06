package org.gusset.calc.catalogue;

import java.util.List;
import org.gusset.calc.text.Entry;
import org.gusset.calc.text.Outline;

/**
 * A chapter of the course.
 *
 * @param order the ids of its methods in teaching order; any others come after them
 */
public record Topic(String id, String title, String about, List<String> order) {
    static final String FILE = "topics.txt";

    public Topic {
        order = List.copyOf(order);
    }

    static List<Topic> read(String text) {
        return Outline.document(FILE, text, "topic").allowing("topic").children().stream()
                .map(Topic::topic)
                .toList();
    }

    private static Topic topic(Entry entry) {
        Entry.Heading heading = entry.allowing("about", "order").heading();
        List<String> order = entry.optional("order")
                .map(ids -> List.of(ids.split("[,\\s]+")))
                .orElse(List.of());
        return new Topic(heading.id(), heading.title(), entry.required("about"), order);
    }

    int rank(String methodId) {
        return order.contains(methodId) ? order.indexOf(methodId) : order.size();
    }
}
