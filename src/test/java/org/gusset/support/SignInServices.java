package org.gusset.support;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** An identity provider and an SMTP server on loopback, started once for all tests and given to fields of their types. */
@QuarkusTestResource(SignInServices.class)
public class SignInServices implements QuarkusTestResourceLifecycleManager {
    private LocalProvider provider;
    private GreenMail mail;

    @Override
    public Map<String, String> start() {
        ServerSetup smtp = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        smtp.setServerStartupTimeout(60_000);
        mail = new GreenMail(smtp);
        mail.start();
        // Both need the site's address, so its port is chosen before it starts.
        int port = PackagedServer.freePort();
        String site = "http://localhost:" + port;
        provider = new LocalProvider(site + "/login/sso/callback");
        return Map.of(
                "quarkus.http.test-port",
                String.valueOf(port),
                "gusset.url",
                site,
                "gusset.oidc.issuer",
                provider.issuer(),
                "gusset.oidc.client-id",
                LocalProvider.CLIENT_ID,
                "gusset.oidc.client-secret",
                LocalProvider.CLIENT_SECRET,
                "quarkus.mailer.host",
                "127.0.0.1",
                "quarkus.mailer.port",
                String.valueOf(mail.getSmtp().getPort()),
                "quarkus.mailer.from",
                "Gusset <gusset@example.edu>");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(provider, new TestInjector.MatchesType(LocalProvider.class));
        injector.injectIntoFields(mail, new TestInjector.MatchesType(GreenMail.class));
    }

    @Override
    public void stop() {
        provider.close();
        mail.stop();
    }
}
