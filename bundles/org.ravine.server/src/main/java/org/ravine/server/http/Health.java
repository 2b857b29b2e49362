package org.ravine.server.http;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.ravine.api.Catalog;
import org.ravine.api.Optimizer;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.jobs.Tally;
import org.ravine.server.settings.Bounds;
import org.ravine.server.store.JobStore;

/** How the server is doing, for a supervisor and for Prometheus. Thread-safe. */
final class Health {
    private final Optimizer optimizer;
    private final JobStore store;
    private final JobQueue queue;
    private final Bounds bounds;
    private final Map<Integer, Long> responses = new ConcurrentSkipListMap<>();

    Health(Optimizer optimizer, JobStore store, JobQueue queue, Bounds bounds) {
        this.optimizer = optimizer;
        this.store = store;
        this.queue = queue;
        this.bounds = bounds;
    }

    void answered(int code) {
        responses.merge(code, 1L, Long::sum);
    }

    /** This needs no token, so it names no job and no bundle. */
    void verdict(Exchange exchange) throws IOException {
        JobQueue.Load load = queue.load();
        store.find(""); // a store that cannot be read makes this request fail
        JsonArray problems = new JsonArray();
        if (load.isStoreFailing()) {
            problems.add("results cannot be stored");
        }
        if (load.isHeapShort() && load.running() == 0) {
            problems.add("the heap is full though no job runs, so none starts");
        }
        boolean isDown = !problems.isEmpty();
        if (!optimizer.catalog().refusals().isEmpty()) {
            problems.add("a deployed service is refused; /v1/solvers says why");
        }
        JsonObject json = new JsonObject();
        json.addProperty("status", isDown ? "down" : problems.isEmpty() ? "ok" : "degraded");
        json.add("problems", problems);
        exchange.send(isDown ? HttpServletResponse.SC_SERVICE_UNAVAILABLE : HttpServletResponse.SC_OK, json);
    }

    void metrics(Exchange exchange) throws IOException {
        JobQueue.Load load = queue.load();
        Tally.Counts counts = load.counts();
        Catalog catalog = optimizer.catalog();
        Runtime runtime = Runtime.getRuntime();
        Exposition text = new Exposition();
        text.gauge("ravine_jobs_queued", "Jobs that wait.", load.waiting());
        text.gauge("ravine_jobs_running", "Jobs that run.", load.running());
        text.gauge("ravine_queue_capacity", "The most jobs that may wait.", bounds.queue());
        text.gauge("ravine_workers", "The most jobs that run at once.", bounds.workers());
        text.counter("ravine_jobs_accepted_total", "Jobs that were accepted.", counts.accepted());
        text.counter("ravine_job_reruns_total", "Starts of jobs that had been interrupted.", counts.reruns());
        text.counters("ravine_jobs_done_total", "Jobs that are done, by their status.", "status", counts.done());
        text.histogram("ravine_job_wait_seconds", "The time from acceptance to the first start.", counts.waits());
        text.histogram("ravine_job_run_seconds", "The time of a run, with its reading.", counts.runs());
        text.counters("ravine_http_responses_total", "Responses, by their code.", "code", responses);
        text.gauge(
                "ravine_solvers", "Solvers that take work.", catalog.solvers().size());
        text.gauge(
                "ravine_services_refused",
                "Deployed services that get no work.",
                catalog.refusals().size());
        text.gauge("ravine_store_bytes", "The size of the job store.", store.bytes());
        text.gauge(
                "ravine_heap_used_bytes",
                "The heap in use, with its garbage.",
                runtime.totalMemory() - runtime.freeMemory());
        text.gauge("ravine_heap_max_bytes", "The most that the heap can grow to.", runtime.maxMemory());
        text.gauge(
                "ravine_threads",
                "Threads of the process.",
                ManagementFactory.getThreadMXBean().getThreadCount());
        exchange.send(Exposition.TYPE, text.toString());
    }
}
