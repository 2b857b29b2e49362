package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ravine.api.InputException;

/**
 * A request with its response.
 *
 * @param steps what stood in the path for the placeholders of its route
 */
record Exchange(HttpServletRequest request, HttpServletResponse response, List<String> steps) {
    static final String JSON = "application/json";
    static final String HTML = "text/html;charset=utf-8";

    /** The parameters of the query alone. The container would also take a model for a form, since curl calls it one. */
    Map<String, List<String>> query() {
        Map<String, List<String>> parameters = new TreeMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] halves = pair.split("=", 2);
            if (!pair.isEmpty()) {
                parameters
                        .computeIfAbsent(decoded(halves[0]), name -> new ArrayList<>())
                        .add(halves.length > 1 ? decoded(halves[1]) : "");
            }
        }
        return parameters;
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + text + "' in the query has a % that two hexadecimal digits do not follow");
        }
    }

    /** Starts a response of a type, and returns its body. */
    OutputStream body(String type) throws IOException {
        response.setContentType(type);
        return response.getOutputStream();
    }

    void send(String type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        response.setContentLength(bytes.length);
        body(type).write(bytes);
    }

    void send(int code, JsonObject json) throws IOException {
        response.setStatus(code);
        send(JSON, json + "\n");
    }
}
