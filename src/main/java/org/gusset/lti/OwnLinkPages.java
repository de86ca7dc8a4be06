package org.gusset.lti;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.accounts.Visitor;
import org.gusset.web.Refusal;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.RestForm;

/** Shows a person which LMS accounts open theirs, and lets them end a link. */
@Path("/")
public class OwnLinkPages {
    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance ownLinks(List<Identities.Linked> links);
    }

    private final Identities identities;
    private final Visitor visitor;
    private final Replies replies;

    OwnLinkPages(Identities identities, Visitor visitor, Replies replies) {
        this.identities = identities;
        this.visitor = visitor;
        this.replies = replies;
    }

    @GET
    @Path("account/lms")
    public Response list() {
        return replies.page(Templates.ownLinks(identities.of(visitor.require())));
    }

    @POST
    @Path("account/lms")
    public Response unlink(@RestForm long platform) {
        Account account = visitor.require();
        Identities.Linked link = identities.of(account).stream()
                .filter(each -> each.platformId() == platform)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        if (link.onlyWayIn()) {
            throw Refusal.forbidden("You have no password, so without this link you could not sign in.");
        }
        identities.unlink(platform, account);
        return replies.redirect("/account/lms", link.platformName() + " no longer opens your account.");
    }
}
