package org.gusset.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.gusset.support.Fixtures;
import org.gusset.support.LocalProvider;
import org.gusset.support.PackagedServer;
import org.gusset.support.Reply;
import org.gusset.support.WebClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchIT {
    private static final String EMAIL = "administrator@example.edu";
    private static final String SITE = "https://gusset.example.edu";

    @TempDir
    Path folder;

    @Test
    void aDemoFolderBecomesARealSiteThatSurvivesBeingKilled() throws Exception {
        try (PackagedServer server = new PackagedServer(folder)) {
            server.with("GUSSET_DEMO", "true")
                    .with("QUARKUS_HTTP_HOST", "0.0.0.0")
                    .start();
            assertThat(server.output())
                    .contains("Listening on: " + server.address())
                    .doesNotContain("/setup/", "WARN");
            WebClient demo = server.client();
            assertThat(demo.get("/login").body()).doesNotContain("/login/sso", "/reset");
            assertThat(demo.follow(demo.post("/demo/lecturer", "next", "/courses"))
                            .text())
                    .contains("DEMO 301");
            Path token = server.dataFolder().resolve("demo-token");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(token)))
                    .isEqualTo("rw-------");
            server.kill();

            server.with("GUSSET_DEMO", "false")
                    .with("QUARKUS_HTTP_HOST", "127.0.0.1")
                    .start();
            assertThat(demo.get("/courses").location()).startsWith("/login");
            assertThat(demo.post("/demo/lecturer").status()).isEqualTo(404);
            assertThat(token).doesNotExist();
            WebClient administrator = createAdministrator(server);
            administrator.post("/courses", "title", "Kept", "code", "ME 1", "timeZone", "UTC");
            server.kill();
            killDatabase(server);

            withProvider(server, server.address(), "http://127.0.0.1:" + PackagedServer.freePort())
                    .with("GUSSET_RECOVER_ADMINISTRATOR", EMAIL)
                    .start();
            assertThat(server.output()).doesNotContain("/setup/");
            assertThat(server.client().get("/login/sso").text()).as("a provider that is down").contains("cannot be reached");
            server.client().signIn(EMAIL, Fixtures.PASSWORD);
            String recovery = server.output().replaceFirst("(?s).*(/password/\\S+).*", "$1");
            assertThat(server.client().get(recovery).text()).contains("Choose a password", EMAIL);
            assertThat(administrator.get("/courses").text()).contains("Kept");
            assertThat(new PackagedServer(folder.resolve("second"))
                            .with("GUSSET_DATA", server.dataFolder().toString())
                            .failToStart())
                    .hasLineCount(1)
                    .contains("in use by another Gusset");

            killDatabase(server);
            assertThat(Stream.generate(() -> administrator.get("/courses").status())
                            .limit(30))
                    .as("an outage, and then recovery without a restart")
                    .containsAnyOf(200)
                    .isSubsetOf(200, 503);

            server.stop();
            assertThat(server.database()).isEmpty();
        }
    }

    @Test
    void aSecondServerIsNoDemoByDefaultAndCanUseAnExternalDatabase() throws Exception {
        try (LocalProvider provider = new LocalProvider(SITE + "/login/sso/callback");
                PackagedServer first = new PackagedServer(folder.resolve("first"));
                PackagedServer second = new PackagedServer(folder.resolve("second"))) {
            withProvider(first, SITE, provider.issuer());
            withProvider(second, SITE, provider.issuer());
            assertThat(first.start().client().get("/").text()).doesNotContainIgnoringCase("demo");
            WebClient administrator = createAdministrator(first);
            Path postgres = first.dataFolder().resolve("postgres");
            String port = Files.readAllLines(postgres.resolve("cluster/postmaster.pid"))
                    .get(3);

            second.with("QUARKUS_DATASOURCE_JDBC_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres")
                    .with("QUARKUS_DATASOURCE_USERNAME", "gusset")
                    .with("QUARKUS_DATASOURCE_PASSWORD", Files.readString(postgres.resolve("password")))
                    .start();

            WebClient moved = second.client()
                    .with(
                            "Cookie",
                            "gusset-sign-in="
                                    + administrator.cookie("gusset-sign-in").orElseThrow());
            assertThat(second.client().get("/login").header("Set-Cookie")).contains("Secure");
            assertThat(moved.get("/account").text()).contains(EMAIL);
            assertThat(second.dataFolder()).doesNotExist();

            WebClient newcomer = first.client();
            String answer = WebClient.at(provider.issuer()).follow(newcomer.get("/login/sso")).location();
            assertThat(newcomer.get(answer.replace(SITE, second.address())).location()).as("single sign-on, begun on one server and continued on the other").isEqualTo("/login/sso/link");
            newcomer.post("/login/sso/link", "username", EMAIL, "password", Fixtures.PASSWORD);
            assertThat(newcomer.get(second.address() + "/account").text()).contains(EMAIL, "Unlink");

            first.stop();
            Reply outage = moved.get("/account");
            assertThat(outage.status()).isEqualTo(503);
            assertThat(outage.text("main")).contains("cannot reach its database");
            assertThat(moved.get("/q/health/ready").status()).isEqualTo(503);
        }
    }

    @Test
    void aTakenPortIsOneSentence() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());

            assertThat(new PackagedServer(folder)
                            .with("QUARKUS_HTTP_PORT", port)
                            .failToStart())
                    .hasLineCount(1)
                    .startsWith("Gusset cannot start: port " + port);
        }
    }

    @Test
    void anUnreachableDatabaseIsOneSentenceWithoutItsPassword() throws Exception {
        String url = "jdbc:postgresql://127.0.0.1:" + PackagedServer.freePort() + "/gusset";

        assertThat(new PackagedServer(folder)
                        .with("QUARKUS_DATASOURCE_JDBC_URL", url + "?password=hidden")
                        .failToStart())
                .hasLineCount(1)
                .contains(url, "refused")
                .doesNotContain("hidden");
    }

    @ParameterizedTest
    @CsvSource({
        "GUSSET_DEMO, maybe",
        "QUARKUS_HTTP_PORT, eighty",
        "GUSSET_URL, example.edu",
        "GUSSET_DATA, ''",
        "GUSSET_OIDC_CLIENT_ID, gusset",
        "QUARKUS_DATASOURCE_JDBC_URL, postgres://localhost/gusset"
    })
    void aWrongSettingIsNamed(String name, String value) throws Exception {
        assertThat(new PackagedServer(folder).with(name, value).failToStart())
                .hasLineCount(1)
                .contains(name);
    }

    private static PackagedServer withProvider(PackagedServer server, String site, String issuer) {
        return server.with("GUSSET_URL", site)
                .with("GUSSET_OIDC_ISSUER", issuer)
                .with("GUSSET_OIDC_CLIENT_ID", LocalProvider.CLIENT_ID)
                .with("GUSSET_OIDC_CLIENT_SECRET", LocalProvider.CLIENT_SECRET);
    }

    private static WebClient createAdministrator(PackagedServer server) throws IOException {
        WebClient client = server.client();
        String link = server.setupLink();
        assertThat(client.get("/setup/guessed").status()).isEqualTo(410);
        assertThat(client.post(link, "name", "A", "email", EMAIL, "password", "short")
                        .status())
                .isEqualTo(422);
        assertThat(client.post(link, "name", "A", "email", EMAIL, "password", Fixtures.PASSWORD)
                        .location())
                .isEqualTo("/admin/accounts");
        assertThat(server.client().get(link).status()).isEqualTo(410);
        return client;
    }

    private static void killDatabase(PackagedServer server) throws IOException {
        ProcessHandle database = server.database().orElseThrow();
        List<ProcessHandle> backends = database.descendants().toList();
        database.destroyForcibly();
        backends.forEach(ProcessHandle::destroyForcibly);
    }
}
