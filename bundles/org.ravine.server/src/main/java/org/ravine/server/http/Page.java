package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.ravine.report.HtmlReport;

/** The files of this bundle that are served as they are. */
final class Page {
    /** A report is shown in a frame that inherits this, so its script and its styles must be allowed too. */
    private static final String POLICY =
            "default-src 'none'; connect-src 'self'; img-src data:; script-src 'self' " + HtmlReport.scriptSource()
                    + "; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private Page() {}

    static Route file(String path, String resource, String type) {
        String text = read(resource);
        return Route.of("GET", path, exchange -> {
                    if (path.equals("/") && !exchange.request().getRequestURI().endsWith("/")) {
                        // The page names its files relative to a folder.
                        exchange.response().sendRedirect(exchange.request().getRequestURI() + "/");
                    } else {
                        exchange.response().setHeader("Content-Security-Policy", POLICY);
                        exchange.send(type, text);
                    }
                })
                .open();
    }

    static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
