package tollbook.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import tollbook.common.Parallel;

/** An HTTP client for a console. It keeps cookies and does not follow redirects. */
final class ConsoleClient {
    private static final long TIMEOUT_SECONDS = 90;

    private final String base;
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    /** A response, with ways to pick out its text and links. */
    record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String html() {
            return response.body();
        }

        /** Returns the page's text without its markup, on one line. */
        String text() {
            return HtmlUtils.htmlUnescape(html().replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
        }

        /** Returns the first group of each match of a pattern in the HTML. */
        List<String> all(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(html())
                    .results()
                    .map(match -> HtmlUtils.htmlUnescape(match.group(1)))
                    .toList();
        }

        /** Returns the target of the first link with this text, or an empty string. */
        String link(String words) {
            return all("href=\"([^\"]*)\"[^>]*>" + Pattern.quote(HtmlUtils.htmlEscape(words, "UTF-8")) + "<").stream()
                    .findFirst()
                    .orElse("");
        }
    }

    ConsoleClient(String base) {
        this.base = base;
    }

    /** Signs in, and returns the path that the console redirects to. */
    String signIn(String name, String password) {
        return post("/login", "_csrf", token(), "username", name, "password", password)
                .header("Location");
    }

    String token() {
        return get("/login").all("name=\"_csrf\" value=\"([^\"]*)\"").get(0);
    }

    /** {@code headers} are names and values in turn. */
    Reply get(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    /** Gets a page, and waits until its background work is done. */
    Reply page(String path) {
        Reply page = await(path, reply -> reply.status() != 202 && !reply.html().contains("Adding up"));
        assertThat(page.status()).as("%s: %s", path, page.text()).isEqualTo(200);
        return page;
    }

    Reply await(String path, Predicate<Reply> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        for (Reply reply = get(path); ; reply = get(path)) {
            if (condition.test(reply)) {
                return reply;
            }
            assertThat(System.nanoTime())
                    .as("%s still says: %s", path, reply.text())
                    .isLessThan(deadline);
            Parallel.sleep(300);
        }
    }

    /** {@code fields} are names and values in turn. */
    Reply post(String path, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return send(HttpRequest.newBuilder(URI.create(base + path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Posts with the CSRF token, as a form on a page would. */
    Reply press(String path, String... fields) {
        return post(
                path,
                Stream.concat(Stream.of("_csrf", token()), Stream.of(fields)).toArray(String[]::new));
    }

    /** Presses a button, and waits for the page that tells what came of it. */
    Reply act(String path, String... fields) {
        Reply pressed = press(path, fields);
        assertThat(pressed.status()).as(pressed.text()).isEqualTo(303);
        return await(pressed.header("Location"), reply -> reply.html().contains("<pre"));
    }

    private Reply send(HttpRequest.Builder request) {
        return new Reply(client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }
}
