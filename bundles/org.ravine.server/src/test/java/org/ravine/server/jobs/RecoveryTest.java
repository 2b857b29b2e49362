package org.ravine.server.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.engine.ClassPathEngine;
import org.ravine.engine.Engine;
import org.ravine.server.settings.Bounds;
import org.ravine.server.settings.Entries;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;
import org.ravine.server.store.JobStore;

/** What a queue makes of the jobs that it finds in the store. */
class RecoveryTest {
    private static final String MODEL = "max\n obj: 3 x\nst\n c: 2 x <= 8\nend\n";

    @TempDir
    Path folder;

    private final Engine engine = new ClassPathEngine().create();
    private final Map<String, String> settings = new HashMap<>(Map.of("attempts", "3", "keep", "36500d"));

    private static Job add(JobStore store, String id, int starts) {
        store.add(
                id,
                "m.lp",
                new Request("m.lp", List.of(), Map.of()).toJson(),
                List.of(Attachment.of(Attachment.Kind.INPUT, "m.lp", MODEL.getBytes(UTF_8))));
        Job job = store.find(id).orElseThrow();
        IntStream.range(0, starts).forEach(k -> store.start(job));
        return job;
    }

    /** Runs what is unfinished, and returns the answers of all jobs, oldest first. */
    private List<JsonObject> drain(JobStore store) throws Exception {
        Bounds bounds = Bounds.of(new Entries(settings));
        try (JobQueue queue = new JobQueue(engine, store, bounds)) {
            queue.start();
            while (!store.unfinished().isEmpty()) {
                Thread.sleep(10);
            }
        }
        List<JsonObject> answers = new ArrayList<>();
        for (Job job : store.page(Long.MAX_VALUE, Optional.empty(), 99)) {
            String fields = new String(Kept.ANSWER.open(store, job).readAllBytes(), UTF_8);
            answers.add(
                    0,
                    JsonParser.parseString("{" + fields + "}").getAsJsonObject().getAsJsonObject("result"));
        }
        return answers;
    }

    @Test
    void anInterruptedJobRunsAgainButNotForEverNorOnceItIsCancelled() throws Exception {
        try (JobStore store = new JobStore(folder)) {
            add(store, "waiting", 0);
            add(store, "twice", 2);
            add(store, "thrice", 3);
            store.cancel(add(store, "cancelled", 1).id());

            List<JsonObject> answers = drain(store);

            assertThat(answers)
                    .extracting(answer -> answer.get("status").getAsString())
                    .containsExactly("optimal", "optimal", "failed", "cancelled");
            assertThat(answers.get(2).get("message").getAsString()).contains("interrupted 3 times");
        }
    }

    @Test
    void aFormatThatThrowsOrHangsDoesNotCostTheWorker() throws Exception {
        Semaphore never = new Semaphore(0);
        engine.addFormat(new ModelFormat() {
            @Override
            public String id() {
                return "bad";
            }

            @Override
            public List<String> extensions() {
                return List.of("throws", "hangs");
            }

            @Override
            public Problem read(Source model, List<Source> data, Options options, Monitor monitor) {
                never.acquireUninterruptibly(model.name().endsWith("hangs") ? 1 : 0);
                throw new ServiceConfigurationError("no");
            }
        });
        settings.putAll(Map.of("workers", "1", "time-limit", "0.1"));
        try (JobStore store = new JobStore(folder)) {
            for (String name : List.of("m.hangs", "m.throws")) {
                store.add(name, name, new Request(name, List.of(), Map.of()).toJson(), List.of());
            }

            assertThat(drain(store))
                    .extracting(answer -> answer.get("status").getAsString())
                    .containsExactly("limit", "failed");
        } finally {
            never.release();
        }
    }

    /** A server of the first release was killed with one job done and one running. This file must always open. */
    @Test
    void theFirstVersionOfTheStoreOpensWhole() throws Exception {
        unpack("jobs-1.mv.db.gz");
        try (JobStore store = new JobStore(folder)) {
            Job done =
                    store.page(Long.MAX_VALUE, Optional.of(Job.State.DONE), 1).get(0);
            assertThat(store.unfinished()).extracting(Job::state).containsExactly(Job.State.RUNNING);

            List<JsonObject> answers = drain(store);

            assertThat(answers)
                    .extracting(answer -> answer.get("objective").getAsDouble())
                    .containsExactly(12.0, 13.5);
            assertThat(answers.get(1).get("solver").getAsString()).isEqualTo("simplex:primal");
            assertThat(store.open(done, Attachment.Kind.OUTPUT, "plan.sol"))
                    .asString(UTF_8)
                    .contains("x 4");
            assertThat(Kept.REPORT.open(store, done)).asString(UTF_8).contains("<h1>Optimal");
            assertThat(Kept.PROGRESS.open(store, done)).asString(UTF_8).contains("\"iteration\"");
        }
    }

    /** What that file lacks: waiting and cancelled jobs, data files, a file of two blocks, and half an upload. */
    @Test
    void theFirstVersionOfTheStoreKeepsWhatWaits() throws Exception {
        unpack("waiting-1.mv.db.gz");
        try (JobStore store = new JobStore(folder)) {
            assertThat(store.unfinished())
                    .extracting(Job::name, Job::state, Job::cancelled)
                    .containsExactly(
                            tuple("größe.lp", Job.State.QUEUED, false),
                            tuple("m.lp", Job.State.RUNNING, true),
                            tuple("m.mod", Job.State.QUEUED, false));
            Job withData = store.find("data").orElseThrow();
            assertThat(Request.of(withData).data()).containsExactly("b.dat", "a.dat");
            assertThat(store.open(withData, Attachment.Kind.INPUT, "b.dat")).hasContent("param b := 2;");
            store.delete(withData); // no reader of MathProg is on this class path
            Request request = Request.of(store.find("long").orElseThrow());
            assertThat(request.threads()).contains(1);
            assertThat(request.repaired()).contains("repaired.lp");

            List<JsonObject> answers = drain(store);

            assertThat(answers)
                    .extracting(answer -> answer.get("status").getAsString())
                    .containsExactly("optimal", "cancelled");
            assertThat(answers.get(0).get("objective").getAsDouble()).isEqualTo(12);
        }
    }

    private void unpack(String sample) throws IOException {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream(sample))) {
            Files.copy(in, folder.resolve("jobs.mv.db"));
        }
    }
}
