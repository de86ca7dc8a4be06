package org.gusset.sets;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.catalogue.Topic;
import org.gusset.calc.concepts.ConceptQuestion;
import org.gusset.calc.problem.Problem;
import org.gusset.exercise.ConceptPool;
import org.gusset.exercise.Exercise;
import org.gusset.exercise.Points;
import org.gusset.prose.Prose;
import org.gusset.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The built-in catalogue, as the builder of a set searches it. It is read when it is first wanted. */
@ApplicationScoped
class Picks {
    private final Catalogue catalogue = Catalogue.builtIn();
    private @Nullable List<Pick> all;

    List<Topic> topics() {
        return catalogue.topics();
    }

    /** The best matches first, and otherwise in teaching order. */
    List<Pick> search(Pick.Filter filter) {
        return all().stream()
                .filter(filter::admits)
                .sorted(Comparator.comparingLong(filter::strength).reversed())
                .toList();
    }

    Pick get(String key) {
        return all().stream().filter(pick -> pick.key().equals(key)).findFirst().orElseThrow(Refusal::notFound);
    }

    private synchronized List<Pick> all() {
        if (all == null) {
            all = Stream.concat(
                            catalogue.problems().stream().map(this::problem),
                            topics().stream().flatMap(this::concepts))
                    .toList();
        }
        return all;
    }

    private Pick problem(Problem problem) {
        Topic topic = catalogue.topic(problem.method().topic()).orElseThrow();
        String about =
                problem.method().title() + " · " + problem.parts().size() + " parts · " + Points.named(problem.marks());
        return new Pick(
                "problem:" + problem.id(),
                problem.title(),
                topic,
                problem.about().difficulty().label(),
                about,
                words(
                        problem.id(),
                        problem.title(),
                        problem.method().title(),
                        topic.title(),
                        problem.about().statement()),
                false,
                () -> Exercise.of(catalogue, problem));
    }

    private Stream<Pick> concepts(Topic topic) {
        List<ConceptQuestion> questions = ConceptPool.questionsOf(catalogue, topic);
        String title = "Concept question: " + topic.title();
        Pick random = new Pick(
                "topic:" + topic.id(),
                title,
                topic,
                Pick.CONCEPT,
                "Each student is given one of " + questions.size() + " at random",
                words(title, "random"),
                true,
                () -> Exercise.of(questions));
        Stream<Pick> fixed = questions.stream()
                .map(question -> new Pick(
                        "concept:" + topic.id() + "/" + question.id(),
                        question.stem().title(),
                        topic,
                        Pick.CONCEPT,
                        Prose.plain(question.stem().ask()),
                        words(question.stem().title(), question.stem().ask(), topic.title(), Pick.CONCEPT),
                        false,
                        () -> Exercise.of(List.of(question))));
        return questions.size() < 2 ? fixed : Stream.concat(Stream.of(random), fixed);
    }

    private static String words(String... texts) {
        return String.join(" ", texts).toLowerCase(Locale.ROOT);
    }
}
