package org.gusset.homework;

import org.gusset.exercise.Answers;
import org.gusset.exercise.Posed;

/**
 * The contents of an answer form, as one request sent them.
 *
 * @param revision of the draft that the page last knew
 * @param page a random name that the page's script gave itself; empty without JavaScript
 * @param sequence counts that page's requests, which the network may reorder
 */
public record Edit(Answers answers, int revision, String page, int sequence) {

    /** From a page with no script. */
    public static Edit of(Answers answers, int revision) {
        return new Edit(answers, revision, "", 0);
    }

    Edit to(Posed posed) {
        return new Edit(answers.to(posed), revision, page, sequence);
    }
}
