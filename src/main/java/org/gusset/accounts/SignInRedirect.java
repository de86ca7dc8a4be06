package org.gusset.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import org.gusset.web.Exchange;
import org.gusset.web.Replies;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Sends a signed-out visitor to sign in, and then back to where they were. */
@Singleton
class SignInRedirect {
    private final Exchange exchange;
    private final Replies replies;

    SignInRedirect(Exchange exchange, Replies replies) {
        this.exchange = exchange;
        this.replies = replies;
    }

    @ServerExceptionMapper(SignInRequired.class)
    Response toSignIn() {
        if (exchange.isHtmx() && !exchange.isRead()) {
            // Leaving the page would lose what is typed on it, so site.js offers to sign in beside it.
            return Response.status(Response.Status.UNAUTHORIZED)
                    .type("text/plain;charset=UTF-8")
                    .entity("You are signed out, so that was not saved.")
                    .build();
        }
        return replies.redirect("/login?next=" + URLEncoder.encode(exchange.page(), UTF_8));
    }
}
