package org.ravine.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One thing that the server does.
 *
 * @param template its path as OpenAPI writes it
 * @param isOpen whether it needs no token, because it shows nothing of the jobs
 */
record Route(String method, String template, Pattern pattern, boolean isOpen, Handler handler) {
    /** Answers a request. */
    interface Handler {
        void handle(Exchange exchange) throws IOException;
    }

    static Route of(String method, String template, Handler handler) {
        String pattern = template.replace(".", "\\.").replace("{id}", "([^/]+)");
        return new Route(method, template, Pattern.compile(pattern), false, handler);
    }

    Route open() {
        return new Route(method, template, pattern, true, handler);
    }

    /** What stands in a path for the placeholders, if it is this route's. */
    Optional<List<String>> match(String path) {
        Matcher found = pattern.matcher(path);
        return found.matches()
                ? Optional.of(IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(found::group)
                        .toList())
                : Optional.empty();
    }
}
