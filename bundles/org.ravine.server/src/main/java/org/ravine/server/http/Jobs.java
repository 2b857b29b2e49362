package org.ravine.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.server.jobs.FileNames;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.jobs.Kept;
import org.ravine.server.jobs.Ticket;
import org.ravine.server.settings.Entries;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;

/** The routes of jobs that exist. */
record Jobs(JobStore store, JobQueue queue, Streams streams) {
    private static final int PAGE = 50;
    private static final int MAX_PAGE = 1000;
    private static final Option<String> STATE = Option.choice(
            "state", Stream.of(Job.State.values()).map(Job.State::id).toList(), "");

    void list(Exchange exchange) throws IOException {
        Map<String, String> given = new TreeMap<>();
        exchange.query().forEach((name, values) -> given.put(name, String.join(",", values)));
        Entries entries = new Entries(given);
        int limit = entries.whole("limit", 1, MAX_PAGE).orElse(PAGE);
        Optional<Job.State> state = entries.text("state")
                .map(text -> Job.State.valueOf(STATE.parse(text).toUpperCase(Locale.ROOT)));
        long before = entries.text("cursor").map(Jobs::cursor).orElse(Long.MAX_VALUE);
        entries.requireNoMore("parameter");

        List<Job> found = store.page(before, state, limit + 1);
        JsonArray jobs = new JsonArray();
        found.stream().limit(limit).map(Jobs::summary).forEach(jobs::add);
        JsonObject json = new JsonObject();
        json.add("jobs", jobs);
        if (found.size() > limit) {
            json.addProperty("next", Long.toString(found.get(limit - 1).number()));
        }
        exchange.send(HttpServletResponse.SC_OK, json);
    }

    private static long cursor(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new InputException("cursor must be the 'next' of an earlier page, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static JsonObject summary(Job job) {
        JsonObject json = new JsonObject();
        json.addProperty("id", job.id());
        json.addProperty("name", job.name());
        json.addProperty("state", job.state().id());
        job.status().ifPresent(status -> json.addProperty("status", status));
        json.addProperty("attempts", job.attempts());
        json.addProperty("submitted", job.submitted().toString());
        job.started().ifPresent(time -> json.addProperty("started", time.toString()));
        job.finished().ifPresent(time -> json.addProperty("finished", time.toString()));
        return json;
    }

    private Job job(Exchange exchange) {
        return store.find(exchange.steps().get(0))
                .orElseThrow(() -> new Refusal(
                        HttpServletResponse.SC_NOT_FOUND,
                        "there is no such job; it may have been deleted, or have expired"));
    }

    void show(Exchange exchange) throws IOException {
        Job job = job(exchange);
        if (job.state() != Job.State.DONE) {
            exchange.send(HttpServletResponse.SC_OK, summary(job));
            return;
        }
        // A result can be larger than the heap has room for, so its text is passed through.
        try (InputStream answer = Kept.ANSWER.open(store, job)) {
            String head = summary(job).toString();
            OutputStream out = exchange.body(Exchange.JSON);
            out.write((head.substring(0, head.length() - 1) + ",").getBytes(UTF_8));
            answer.transferTo(out);
            out.write("}\n".getBytes(UTF_8));
        }
    }

    void cancel(Exchange exchange) throws IOException {
        queue.cancel(job(exchange));
        exchange.send(HttpServletResponse.SC_ACCEPTED, summary(job(exchange)));
    }

    void delete(Exchange exchange) {
        queue.delete(job(exchange));
        exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    /** A job loses its ticket only after the store has it as done, so it is looked for in that order. */
    void events(Exchange exchange) throws IOException {
        Optional<Ticket> ticket = queue.ticket(exchange.steps().get(0));
        if (ticket.isPresent()) {
            streams.follow(exchange, ticket.get());
            return;
        }
        Job job = job(exchange);
        try (InputStream progress = Kept.PROGRESS.open(store, job)) {
            List<String> lines =
                    new String(progress.readAllBytes(), UTF_8).lines().toList();
            exchange.send(Events.TYPE, Events.progress(lines) + Events.done(job.status()));
        }
    }

    void report(Exchange exchange) throws IOException {
        Job job = job(exchange);
        if (job.state() != Job.State.DONE) {
            throw new Refusal(
                    HttpServletResponse.SC_CONFLICT,
                    "the job is " + job.state().id() + ", and has a report once it is done");
        }
        try (InputStream report = Kept.REPORT.open(store, job)) {
            // The report has its own policy. This one only keeps it away from the routes.
            exchange.response().setHeader("Content-Security-Policy", "sandbox allow-scripts");
            report.transferTo(exchange.body(Exchange.HTML));
        }
    }

    /** A model can write anything under any name, so a browser is only let save it. */
    void file(Exchange exchange) throws IOException {
        Job job = job(exchange);
        String name = String.join(",", exchange.query().getOrDefault("name", List.of()));
        for (Attachment.Kind kind : List.of(Attachment.Kind.OUTPUT, Attachment.Kind.INPUT)) {
            Long size = store.sizes(job, kind).get(name);
            if (size != null && (kind == Attachment.Kind.INPUT || job.state() == Job.State.DONE)) {
                String encoded = URLEncoder.encode(FileNames.last(name), UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A");
                exchange.response().setHeader("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
                exchange.response().setContentLengthLong(size);
                try (InputStream in = store.open(job, kind, name)) {
                    in.transferTo(exchange.body("application/octet-stream"));
                }
                return;
            }
        }
        throw new Refusal(HttpServletResponse.SC_NOT_FOUND, "the job has no file with the name '" + name + "'");
    }
}
