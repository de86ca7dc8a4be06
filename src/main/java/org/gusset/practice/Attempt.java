package org.gusset.practice;

import java.util.List;
import org.gusset.exercise.Hints;
import org.gusset.exercise.Marking;
import org.gusset.exercise.Posed;
import org.gusset.exercise.PosedConcept;
import org.gusset.exercise.PosedProblem;
import org.gusset.exercise.Tariff;
import org.gusset.exercise.Worth;
import org.gusset.homework.Draft;
import org.jspecify.annotations.Nullable;

/**
 * One draw that a student practises, at one moment.
 *
 * @param subject the id of its problem or concept question
 * @param reached how many parts step-by-step practice has opened
 * @param latest null until something has been marked
 * @param finished whether its solution has been opened, after which nothing more is marked
 */
public record Attempt(
        long id,
        String topicId,
        String subject,
        Posed posed,
        boolean stepwise,
        int reached,
        Draft draft,
        Hints hints,
        @Nullable Marking latest,
        boolean finished) {

    static String pathOf(long id) {
        return "/practice/attempts/" + id;
    }

    public String path() {
        return pathOf(id);
    }

    public boolean isConcept() {
        return posed instanceof PosedConcept;
    }

    /** How many parts are on show. One that holds an answer is never hidden. */
    public int shown() {
        List<String> parts = posed.parts();
        int shown = parts.size();
        while (stepwise
                && shown > reached
                && draft.answers().at(parts.get(shown - 1)).isEmpty()) {
            shown--;
        }
        return shown;
    }

    public boolean hasHiddenParts() {
        return shown() < posed.parts().size();
    }

    String partInHand() {
        return posed.parts().get(shown() - 1);
    }

    Worth worth() {
        return new Worth(
                posed instanceof PosedProblem problem ? problem.problem().marks() : 1, Tariff.GENEROUS);
    }
}
