package org.gusset.bench.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A response, read to its end. */
public final class Reply {
    private final HttpResponse head;
    private final byte[] body;

    Reply(HttpResponse head, byte[] body) {
        this.head = head;
        this.body = body;
    }

    public int status() {
        return head.getCode();
    }

    public List<String> headers(String name) {
        return Stream.of(head.getHeaders(name)).map(Header::getValue).toList();
    }

    /** Looks for ASCII, without the cost of decoding. */
    public boolean says(String ascii) {
        return new String(unzipped(), ISO_8859_1).contains(ascii);
    }

    public Document page() {
        return Jsoup.parse(new String(unzipped(), UTF_8));
    }

    public int size() {
        return body.length;
    }

    /** @throws Unexpected unless it has this status and these words */
    public Reply expect(int status, String ascii) {
        if (status() != status || !says(ascii)) {
            throw new Unexpected("expected " + status + " with '" + ascii + "', but got " + this);
        }
        return this;
    }

    private byte[] unzipped() {
        if (!headers("Content-Encoding").contains("gzip")) {
            return body;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body), 8192)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        Document page = page();
        String notices = page.select(".notice, .lead").text();
        String text = notices.isEmpty() ? page.text() : notices;
        return status() + ": " + text.substring(0, Math.min(text.length(), 200));
    }
}
