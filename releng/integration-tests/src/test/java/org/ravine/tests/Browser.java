package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A headless Chromium with one tab, worked through its DevTools protocol. */
final class Browser implements AutoCloseable {
    private final Process process;
    private final WebSocket socket;
    private final AtomicInteger calls = new AtomicInteger();
    private final Map<Integer, CompletableFuture<JsonObject>> answers = new ConcurrentHashMap<>();
    private final Queue<JsonObject> events = new ConcurrentLinkedQueue<>();

    /** The words that start the Chromium that the environment names. */
    static List<String> command(Path profile, String... more) {
        List<String> command = new ArrayList<>(List.of(
                System.getenv("CHROMIUM"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root otherwise
        }
        command.addAll(List.of(more));
        return command;
    }

    Browser(Path profile) throws Exception {
        // The report's frame stays in the page's process, so that its faults show in the page's log.
        ProcessBuilder builder = new ProcessBuilder(command(
                        profile,
                        "--remote-debugging-port=0",
                        "--window-size=1300,950",
                        "--disable-features=IsolateSandboxedIframes",
                        "about:blank"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TMPDIR", Files.createDirectories(profile).toString());
        process = builder.start();
        Path port = profile.resolve("DevToolsActivePort");
        Client.await(() -> Files.exists(port) && Files.readAllLines(port).size() > 1);
        HttpClient http = HttpClient.newHttpClient();
        HttpRequest open = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + Files.readAllLines(port).get(0) + "/json/new"))
                .PUT(HttpRequest.BodyPublishers.noBody())
                .build();
        String tab =
                Client.text(Client.json(http.send(open, HttpResponse.BodyHandlers.ofString())), "webSocketDebuggerUrl");
        socket = http.newWebSocketBuilder()
                .buildAsync(URI.create(tab), new Inbox())
                .get();
        for (String domain : List.of("Log", "Runtime", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    private final class Inbox implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
            text.append(part);
            if (isLast) {
                JsonObject message = JsonParser.parseString(text.toString()).getAsJsonObject();
                text.setLength(0);
                if (message.has("id")) {
                    answers.get(message.get("id").getAsInt()).complete(message);
                } else {
                    events.add(message);
                }
            }
            return WebSocket.Listener.super.onText(from, part, isLast);
        }
    }

    JsonObject call(String method, Map<String, ?> parameters) throws Exception {
        int id = calls.incrementAndGet();
        answers.put(id, new CompletableFuture<>());
        socket.sendText(new Gson().toJson(Map.of("id", id, "method", method, "params", parameters)), true)
                .get();
        JsonObject answer = answers.get(id).get();
        assertThat(answer.has("result")).as("%s", answer).isTrue();
        return answer.getAsJsonObject("result");
    }

    /** The value of a script, as text. It may use $(selector). */
    String value(String script) throws Exception {
        JsonObject answer = call(
                "Runtime.evaluate",
                Map.of("expression", "{ const $ = s => document.querySelector(s); " + script + " }"));
        assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
        JsonElement value = answer.getAsJsonObject("result").get("value");
        return value == null ? "" : value.getAsString();
    }

    void await(String condition) throws Exception {
        Client.await(() -> value("Boolean(" + condition + ")").equals("true"));
    }

    /** The parameters of the events of one kind, so far. */
    List<JsonObject> events(String method) {
        return events.stream()
                .filter(event -> Client.text(event, "method").equals(method))
                .map(event -> event.getAsJsonObject("params"))
                .toList();
    }

    /** Saves a screenshot under target, to be looked at. */
    void photograph(String name) throws Exception {
        Files.write(
                Path.of("target", name + ".png"),
                Base64.getDecoder().decode(Client.text(call("Page.captureScreenshot", Map.of()), "data")));
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
