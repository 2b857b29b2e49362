package org.ravine.server.http;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ravine.report.History;
import org.ravine.server.jobs.Progress;
import org.ravine.server.jobs.Ticket;
import org.ravine.server.store.Job;

/** What one client has not yet been told of a job, as server-sent events. */
final class Events {
    static final String TYPE = "text/event-stream";

    private final Ticket ticket;
    private String toldState = "";
    private int toldAttempt;
    private long toldIteration = -1;
    private Optional<History.Step> toldLast = Optional.empty();
    private boolean isOver;

    Events(Ticket ticket) {
        this.ticket = ticket;
    }

    /** The events since the last call. */
    String news() {
        Ticket.Snapshot now = ticket.snapshot();
        StringBuilder news = new StringBuilder();
        isOver = now.state() == Job.State.DONE;
        String state = event("state", "{\"state\":\"" + now.state().id() + "\",\"attempts\":" + now.attempts() + "}");
        if (!isOver && !state.equals(toldState)) {
            news.append(state);
            toldState = state;
        }
        if (now.attempts() != toldAttempt) {
            toldAttempt = now.attempts();
            toldIteration = -1;
            toldLast = Optional.empty();
        }
        news.append(
                progress(Progress.lines(untold(now.history().map(History::steps).orElse(List.of())))));
        return isOver ? news + done(now.status()) : news.toString();
    }

    /** A search can find a plan or lift its bound without an iteration, so its latest step may be news all the same. */
    private List<History.Step> untold(List<History.Step> steps) {
        List<History.Step> fresh =
                steps.stream().filter(step -> step.iteration() > toldIteration).toList();
        fresh.forEach(step -> toldIteration = Math.max(toldIteration, step.iteration()));
        Optional<History.Step> last = steps.stream().reduce((earlier, later) -> later);
        boolean hasChanged = !last.equals(toldLast);
        toldLast = last;
        return fresh.isEmpty() && hasChanged
                ? last.filter(step -> step.search().isPresent()).stream().toList()
                : fresh;
    }

    /** Whether the last news had the job's end. */
    boolean isOver() {
        return isOver;
    }

    static String progress(List<String> lines) {
        return lines.stream().map(line -> event("progress", line)).collect(Collectors.joining());
    }

    static String done(Optional<String> status) {
        JsonObject json = new JsonObject();
        json.addProperty("state", Job.State.DONE.id());
        status.ifPresent(word -> json.addProperty("status", word));
        return event("done", json.toString());
    }

    private static String event(String name, String json) {
        return "event: " + name + "\ndata: " + json + "\n\n";
    }
}
