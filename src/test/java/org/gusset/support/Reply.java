package org.gusset.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** What the server answered to a {@link WebClient}. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    /** The header's values joined by line breaks, or an empty string. */
    public String header(String name) {
        return String.join("\n", response.headers().allValues(name));
    }

    public String location() {
        return header("Location");
    }

    public String body() {
        return new String(response.body(), UTF_8);
    }

    public Document html() {
        return Jsoup.parse(body());
    }

    /** The words that a reader sees. */
    public String text() {
        return html().text();
    }

    /** The words in the elements that a CSS selector finds. */
    public String text(String selector) {
        return html().select(selector).text();
    }
}
