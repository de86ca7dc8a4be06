package org.gusset.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jwt.JWTClaimsSet;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import org.gusset.courses.Membership;
import org.gusset.exercise.Points;
import org.gusset.sets.Assignments;
import org.gusset.sets.Item;
import org.gusset.sets.ProblemSet;
import org.gusset.site.Secrets;
import org.gusset.web.Exchange;

/** Offers a course's sets, and tells the LMS which was chosen. */
@ApplicationScoped
class DeepLinks {
    record Choice(ProblemSet set, String marks, String due) {
        /** An LMS refuses a column that is out of nothing. */
        public boolean hasMarks() {
            return !marks.equals("0");
        }
    }

    private final Assignments assignments;
    private final ToolKey key;
    private final Exchange exchange;

    DeepLinks(Assignments assignments, ToolKey key, Exchange exchange) {
        this.assignments = assignments;
        this.key = key;
        this.exchange = exchange;
    }

    List<Choice> choices(Membership lecturer) {
        return assignments.in(List.of(lecturer)).stream()
                .map(each -> new Choice(
                        each.set(),
                        Points.of(assignments.items(each.set()).stream()
                                .mapToDouble(Item::weight)
                                .sum()),
                        each.when(each.rules().timing().dueAt())))
                .toList();
    }

    /** The signed LtiDeepLinkingResponse, which holds no item if the lecturer cancelled. */
    String answer(Launch launch, Optional<Choice> chosen) {
        ObjectNode claims = Json.object()
                .put("iss", launch.platform().clientId())
                .put("aud", launch.platform().issuer())
                .put("nonce", Secrets.next())
                .put(Message.LTI + "message_type", "LtiDeepLinkingResponse")
                .put(Message.LTI + "version", Message.VERSION)
                .put(Message.LTI + "deployment_id", launch.message().deployment());
        JsonNode settings = launch.message().deepLinkSettings();
        if (settings.hasNonNull("data")) {
            claims.set(Message.DEEP_LINKING + "data", settings.get("data"));
        }
        ArrayNode items = claims.putArray(Message.DEEP_LINKING + "content_items");
        chosen.ifPresent(choice -> {
            ProblemSet set = choice.set();
            ObjectNode item = items.addObject()
                    .put("type", "ltiResourceLink")
                    .put("title", set.title())
                    .put("url", exchange.absolute("/lti/launch"));
            item.putObject("custom").put(Message.SET_PARAMETER, String.valueOf(set.id()));
            if (settings.path("accept_lineitem").asBoolean(true)) {
                item.putObject("lineItem")
                        .put("label", set.title())
                        .put("scoreMaximum", new BigDecimal(choice.marks()))
                        .put("resourceId", Contexts.resourceId(set.id()));
            }
            if (Json.texts(settings, "accept_presentation_document_targets").contains("window")) {
                item.putObject("window").put("targetName", "_blank");
            }
        });
        try {
            return key.sign(new JWTClaimsSet.Builder(JWTClaimsSet.parse(claims.toString())));
        } catch (ParseException e) {
            throw new IllegalStateException("These claims were made just above", e);
        }
    }
}
