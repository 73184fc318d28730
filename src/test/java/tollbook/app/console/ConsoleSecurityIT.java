package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tollbook.common.Bytes;
import tollbook.testing.Site;

/** Who sees and does what, over real HTTP. */
class ConsoleSecurityIT {
    private static final String MARKUP = "<i x='1'>&";
    private static final String ACCOUNT = "A" + MARKUP;
    private static final String LINE = "3045380100";

    private static Site site;
    private static TestConsole console;

    @BeforeAll
    static void start(@TempDir Path folder) {
        site = new Site(folder)
                .configure("accounts.csv", "account,name\n" + ACCOUNT + ",Name" + MARKUP + "\n")
                .lines(LINE + "," + ACCOUNT + ",hardy,bus-basic,anytime,,,2020-03-01,\n")
                .configure("carriers.csv", "cic,account,tariff\n0288," + ACCOUNT + ",armstrong\n")
                .configure("trunks.csv", "trunk,route,miles,billing_percent\n2001,own-tandem,23,\n")
                .edit("tariffs/hardy.yml", "name: Hardy Telecommunications", "name: \"Hardy" + MARKUP + "\"");
        String when = ",2026-11-17T10:00:00,60,";
        site.calls(
                "file" + MARKUP + ".csv",
                "id" + MARKUP + when + LINE + ",3045380199,,,,,,\n"
                        + "bad" + MARKUP + ",never,60,1,2,,,,,,\n"
                        + "trunk" + MARKUP + when + "2125550100,3046430100,,,,terminating,288,T" + MARKUP + "\n"
                        + "access" + when + "2125550100,3046430100,,,,terminating,288,2001\n");
        site.configure("tollbook.yml", "nightly: {inboxes: [inbox], settle_seconds: 0, unusual_spending: {day: 0.01}}");
        site.tollbook("nightly").expect(0);
        console = new TestConsole(site, "  paula: {password_hash: '" + TestConsole.HASH + "'}\n");
    }

    @AfterAll
    static void stop() {
        console.close();
    }

    @Test
    void aStrangerSeesNothingOnAnyRoute() {
        ConsoleClient stranger = console.stranger();
        List<String> paths = new ArrayList<>(console.paths("GET"));
        assertThat(paths).hasSizeGreaterThan(15).contains("/", "/calls/1-0", "/audit");
        assertThat(console.routes()).allMatch(route -> route.matches("(GET|POST) .*"));
        paths.removeAll(List.of("/login", OpenEndpoints.HEALTH, OpenEndpoints.PROMETHEUS));
        paths.addAll(List.of("/no-such-page", "/htmx/htmx.min.js", "/actuator"));

        for (String path : paths) {
            ConsoleClient.Reply reply = stranger.get(path);
            assertThat(List.of(reply.status(), reply.header("Location"), reply.html()))
                    .as(path)
                    .containsExactly(302, "/login", "");
        }
        for (String path : console.paths("POST")) {
            assertThat(stranger.press(path).header("Location")).as(path).isEqualTo("/login");
        }
        assertThat(stranger.get("/", "HX-Request", "true").header("HX-Redirect"))
                .isEqualTo("/login");
        assertThat(stranger.get(OpenEndpoints.HEALTH).html()).isEqualTo("{\"status\":\"UP\"}");
        assertThat(stranger.get("/login").text()).isEqualTo(" Sign in · Tollbook Tollbook Name Password Sign in ");
    }

    @Test
    void aViewerReadsButCannotAct() {
        ConsoleClient viewer = console.signIn("victor");
        List<CommandProcess> before = startedCommands();

        assertThat(console.paths("POST"))
                .hasSize(7)
                .allSatisfy(path -> assertThat(viewer.press(path, "cause", "bad-record", "reason", "r")
                                .status())
                        .isEqualTo(403));

        assertThat(startedCommands()).isEqualTo(before);
        for (String path :
                List.of("/", "/suspense", "/suspense/cause?cause=bad-record", "/jobs/1", "/invoices/2026-11/close")) {
            assertThat(viewer.page(path).all("<form[^>]* action=\"([^\"]*)\"")).containsExactly("/logout");
        }
    }

    @Test
    void noActionGoesWithoutItsOwnSessionsToken() {
        ConsoleClient operator = console.signIn("olive");
        String foreign = console.stranger().token();
        List<CommandProcess> before = startedCommands();

        for (String path : console.paths("POST")) {
            assertThat(operator.post(path).status()).as(path).isEqualTo(403);
            assertThat(operator.post(path, "_csrf", foreign).status()).as(path).isEqualTo(403);
        }

        assertThat(startedCommands()).isEqualTo(before);
        assertThat(console.stranger()
                        .post("/login", "username", "olive", "password", TestConsole.PASSWORD)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void pausesANameAfterRepeatedFailuresOnTheFormOrInHttpBasic() {
        ConsoleClient guesser = console.stranger();
        assertThat(scrape("paula", "x".repeat(200)).status()).isEqualTo(401);
        for (int i = 1; i < SignInGuard.FAILURES_BEFORE_PAUSE; i++) {
            assertThat(guesser.signIn("paula", "guess " + i)).isEqualTo("/login?wrong");
        }

        assertThat(guesser.signIn("paula", TestConsole.PASSWORD)).isEqualTo("/login?paused");
        assertThat(guesser.get("/login?paused").text()).contains("Too many failures");
        assertThat(scrape("paula", TestConsole.PASSWORD).status()).isEqualTo(401);
        assertThat(guesser.signIn("victor", TestConsole.PASSWORD)).isEqualTo("/");
    }

    @Test
    void servesMetricsOnlyForAPassword() {
        ConsoleClient.Reply refused = console.stranger().get(OpenEndpoints.PROMETHEUS);
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header("WWW-Authenticate")).startsWith("Basic");
        assertThat(refused.html()).doesNotContain("tollbook_");

        ConsoleClient.Reply metrics = scrape("victor", TestConsole.PASSWORD);
        assertThat(metrics.html()).contains("tollbook_records{status=\"rated\"} 2");
        assertThat(metrics.header("Set-Cookie")).isEmpty();
    }

    @Test
    void sendsStrictHeadersAndEndsASessionOnSignOut() {
        ConsoleClient visitor = console.stranger();
        String cookie = visitor.get("/login").header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
        visitor.signIn("olive", TestConsole.PASSWORD);
        assertThat(console.stranger().get("/", "Cookie", cookie.split(";")[0]).status())
                .as("the session from before signing in")
                .isEqualTo(302);

        for (String path : List.of("/calls", "/no-such-page", "/jobs/99")) {
            ConsoleClient.Reply reply = visitor.get(path);
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(reply.header("Cache-Control")).contains("no-store");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }

        visitor.press("/logout");
        assertThat(visitor.get("/").status()).isEqualTo(302);
    }

    @Test
    void answersOnlyToItsOwnNames(@TempDir Path folder) throws IOException {
        assertThat(askAs(console, "localhost")).startsWith("HTTP/1.1 200").doesNotContain("Secure");
        assertThat(askAs(console, "tollbook.example"))
                .startsWith("HTTP/1.1 400")
                .doesNotContain("_csrf");
        try (TestConsole proxied = new TestConsole(new Site(folder), "public_url: https://tollbook.example\n")) {
            assertThat(askAs(proxied, "tollbook.example"))
                    .startsWith("HTTP/1.1 200")
                    .contains("; Secure");
            assertThat(askAs(proxied, "other.example")).startsWith("HTTP/1.1 400");
        }
    }

    @Test
    void escapesTextFromFilesOnEveryPage() {
        ConsoleClient operator = console.signIn("olive");
        Map<String, ConsoleClient.Reply> pages = new LinkedHashMap<>();
        pages.put("/actions/1", operator.act("/suspense/write-off", "cause", "bad-record", "reason", "Why" + MARKUP));
        List<String> queue = new ArrayList<>(List.of(
                "/",
                Link.to("/quote")
                        .with("from", LINE)
                        .with("to", "3045380199")
                        .with("trunk", MARKUP)
                        .href(),
                Link.to("/quote").with("from", LINE).with("to", "3045380199").href(),
                Link.to("/files").with("find", "\">" + MARKUP).href()));
        while (!queue.isEmpty()) {
            String path = queue.remove(0);
            if (!pages.containsKey(path)) {
                pages.put(path, operator.await(path, reply -> reply.status() != 202));
                queue.addAll(pages.get(path).all("<a\\s[^>]*href=\"([^\"]*)\""));
            }
        }

        assertThat(pages.keySet().stream().map(path -> path.replaceAll("\\?.*", "")))
                .containsAll(console.paths("GET").stream()
                        .filter(path -> !path.matches("/login|/error|/actuator/.*"))
                        .toList());
        pages.forEach((path, page) -> {
            assertThat(page.status()).as(path).isEqualTo(path.contains("&trunk=") ? 400 : 200);
            assertThat(page.html()).as(path).doesNotContain("<i ", " style=", "<style", "<script>");
        });
        Map.of(
                        "/calls",
                        "id",
                        "/files",
                        "file",
                        "/jobs/1",
                        "file",
                        "/invoices/2026-11",
                        "Name",
                        "/audit",
                        "Why",
                        "/suspense",
                        "T",
                        "/tariffs",
                        "Hardy",
                        "/access",
                        "A",
                        "/calls/1-0",
                        "A")
                .forEach((path, word) ->
                        assertThat(pages.get(path).text()).as(path).contains(word + MARKUP));
    }

    private static List<CommandProcess> startedCommands() {
        return console.server.beans().getBean(CommandProcesses.class).latest();
    }

    private static ConsoleClient.Reply scrape(String name, String password) {
        return console.stranger()
                .get(
                        OpenEndpoints.PROMETHEUS,
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(Bytes.utf8(name + ":" + password)));
    }

    /** Java's client does not let the Host header be set. */
    private static String askAs(TestConsole own, String host) throws IOException {
        URI url = URI.create(own.server.url());
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            socket.getOutputStream()
                    .write(Bytes.utf8("GET /login HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n"));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
