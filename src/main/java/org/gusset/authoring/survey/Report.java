package org.gusset.authoring.survey;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.gusset.prose.Html;
import org.gusset.prose.Prose;

/** A survey as a part of any page, which links {@code report.css}. */
public final class Report {
    private static final int MOST_REASONS = 8;

    @CheckedTemplate(basePath = "authoring")
    static class Templates {
        static native TemplateInstance report(
                Survey survey, String fault, List<Html> warnings, List<Spread> spreads, List<Reason> reasons);
    }

    record Reason(String kind, Html words, String share) {}

    private final Survey survey;
    private final List<String> warnings;

    public Report(Survey survey) {
        this.survey = survey;
        this.warnings = survey.isReliable() ? Findings.warnings(survey) : List.of();
    }

    int warnings() {
        return warnings.size();
    }

    public Html html() {
        List<Spread> spreads = survey.accepted().isEmpty()
                ? List.of()
                : survey.problem().parts().stream()
                        .map(part -> Spread.of(survey, part))
                        .toList();
        List<Reason> reasons = Findings.rejections(survey).stream()
                .limit(MOST_REASONS)
                .map(rejection -> new Reason(
                        rejection.kind(), Prose.inline(rejection.words()), rejection.count() + " of " + survey.draws()))
                .toList();
        String fault = survey.isReliable() ? "" : Findings.unreliable(survey);
        return new Html(Templates.report(
                        survey, fault, warnings.stream().map(Prose::inline).toList(), spreads, reasons)
                .render());
    }
}
