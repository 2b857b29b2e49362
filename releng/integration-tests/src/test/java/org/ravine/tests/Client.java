package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Talks to a server that a test has started, and holds every answer against the server's OpenAPI document. */
final class Client {
    /** Its optimum is 36. */
    static final String MODEL = "max\n profit: 3 x + 5 y\nst\n a: x <= 4\n b: 2 y <= 12\n c: 3 x + 2 y <= 18\nend\n";

    private static final String BOUNDARY = "b0undary";

    final String address;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Contract contract;

    Client(String address) throws IOException, InterruptedException {
        this.address = address;
        contract = new Contract(http.send(to("/v1/openapi.json").build(), HttpResponse.BodyHandlers.ofString())
                .body());
    }

    /** Waits, for as long as the test may take. */
    static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(15);
        }
    }

    static JsonObject json(HttpResponse<String> response) {
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    static String text(JsonObject json, String field) {
        assertThat(json.has(field)).as("%s in %s", field, json).isTrue();
        return json.get(field).getAsString();
    }

    HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(address + path));
    }

    HttpResponse<String> send(HttpRequest.Builder builder) throws IOException, InterruptedException {
        HttpRequest request = builder.build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        contract.check(
                request.method(),
                request.uri().getPath().substring(URI.create(address).getPath().length()),
                response);
        return response;
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(to(path));
    }

    /** Sends a body under the type that curl gives it. */
    HttpResponse<String> post(String path, String body) throws IOException, InterruptedException {
        return send(to(path).header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Takes parts and their texts in turn. A part is FIELD, or FIELD:FILE. */
    HttpResponse<String> postForm(String query, String... parts) throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (int k = 0; k < parts.length; k += 2) {
            body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\""
                    + parts[k].replace(":", "\"; filename=\"") + "\"\r\n\r\n" + parts[k + 1] + "\r\n");
        }
        byte[] bytes = (body + "--" + BOUNDARY + "--\r\n").getBytes(UTF_8);
        return send(to("/v1/jobs?" + query)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes))));
    }

    static String accepted(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return text(json(response), "id");
    }

    String submit(String query, String model) throws IOException, InterruptedException {
        return accepted(post("/v1/jobs?" + query, model));
    }

    /** Starts a job that the solver of {@link MoodySolver} spoils. */
    String moody(String mood) throws IOException, InterruptedException {
        return submit("name=m.lp&solver=moody&set=mood=" + mood, MODEL);
    }

    JsonObject job(String id) throws IOException, InterruptedException {
        HttpResponse<String> response = get("/v1/jobs/" + id);
        assertThat(response.statusCode()).as("job %s: %s", id, response.body()).isEqualTo(200);
        return json(response);
    }

    /** The lines of a job's events, as they come. */
    Stream<String> events(String id) throws IOException, InterruptedException {
        return http.send(to("/v1/jobs/" + id + "/events").build(), HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    /** Waits until a job's solver has made an iteration. */
    String solving(String id) throws IOException, InterruptedException {
        try (Stream<String> lines = events(id)) {
            assertThat(lines.anyMatch("event: progress"::equals)).isTrue();
        }
        return id;
    }

    JsonObject done(String id) throws IOException, InterruptedException {
        assertThat(get("/v1/jobs/" + id + "/events").body()).as("job %s", id).contains("event: done");
        return job(id);
    }

    JsonObject result(String id) throws IOException, InterruptedException {
        return done(id).getAsJsonObject("result");
    }

    void assertOptimal(String id, double objective) throws IOException, InterruptedException {
        JsonObject result = result(id);
        assertThat(text(result, "status")).as("%s", result).isEqualTo("optimal");
        assertThat(result.get("objective").getAsDouble())
                .isCloseTo(objective, within(1e-5 * (1 + Math.abs(objective))));
    }

    void assertServes() throws IOException, InterruptedException {
        assertOptimal(submit("name=m.lp", MODEL), 36);
    }
}
