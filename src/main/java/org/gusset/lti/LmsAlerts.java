package org.gusset.lti;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.gusset.courses.Course;

/** What the gradebook must say of the LMS, since a lecturer may never open that tab. */
@ApplicationScoped
@Named
public class LmsAlerts {
    private final Matches matches;
    private final Deliveries deliveries;

    LmsAlerts(Matches matches, Deliveries deliveries) {
        this.matches = matches;
        this.deliveries = deliveries;
    }

    /** Empty if all is well. */
    public String of(Course course) {
        long doubled = matches.in(course).stream()
                .filter(match -> match.secondId() != null)
                .map(Matches.Match::secondId)
                .distinct()
                .count();
        long failing = deliveries.lineItems(course).stream()
                .mapToLong(Deliveries.LineItem::failing)
                .sum();
        return (doubled == 0 ? "" : doubled + (doubled == 1 ? " student" : " students") + " may be listed twice. ")
                + (failing == 0
                        ? ""
                        : failing + (failing == 1 ? " mark has" : " marks have") + " not reached the LMS. ");
    }
}
