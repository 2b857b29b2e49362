package org.ravine.server.jobs;

import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Monitor;
import org.ravine.api.Status;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.server.store.Attachment;
import org.ravine.server.store.Job;

/** How a job ended, and all that is kept of it. */
record Ending(Outcome outcome, Optional<History> history, Transcript transcript, List<Attachment> files) {
    /** An end that the server itself puts to a job. */
    static Ending imposed(Job job, Status status, String message) {
        return new Ending(
                Outcome.unsolved(job.name(), Duration.ZERO, status, message),
                Optional.empty(),
                new Transcript(),
                List.of());
    }

    Ticket.Papers papers() {
        History steps = history.orElseGet(() -> new History(Monitor.NONE));
        List<Attachment> all = new ArrayList<>(files);
        all.add(Kept.ANSWER.of(this::writeAnswer));
        all.add(Kept.REPORT.of(out -> out.write(HtmlReport.of(outcome, steps))));
        all.add(Kept.PROGRESS.of(out -> Progress.lines(steps.steps()).forEach(line -> out.print(line + "\n"))));
        return new Ticket.Papers(outcome.status(), all);
    }

    /** The fields that a job gains when it is done, without braces, so that they can be sent on without parsing. */
    private void writeAnswer(PrintWriter out) {
        out.print("\"warnings\":" + Request.array(transcript.warnings()));
        out.print(",\"output\":" + new JsonPrimitive(transcript.output()));
        out.print(",\"files\":"
                + Request.array(files.stream().map(Attachment::name).toList()));
        out.print(",\"result\":");
        JsonOutput.print(outcome, false, new PrintWriter(out) {
            @Override
            public void println() {
                // The line goes on, with the brace of the job.
            }
        });
    }
}
