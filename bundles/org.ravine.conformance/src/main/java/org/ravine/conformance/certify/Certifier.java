package org.ravine.conformance.certify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.conformance.Outcome;
import org.ravine.conformance.guard.Task;
import org.ravine.deploy.Deployer;

/**
 * The service behind {@code ravine certify}. It takes the settings jar, json, level and patience, prints to the
 * monitor, and returns the exit code.
 */
@Component(property = "org.ravine.command=certify")
public final class Certifier implements ToIntBiFunction<Map<String, String>, Monitor> {
    private static final Duration POLL = Duration.ofMillis(50);

    private final Deployer deployer;
    private final BundleContext context;

    @Activate
    public Certifier(@Reference Deployer deployer, BundleContext context) {
        this.deployer = deployer;
        this.context = context;
    }

    @Override
    public int applyAsInt(Map<String, String> settings, Monitor monitor) {
        boolean json = Boolean.parseBoolean(settings.get("json"));
        try {
            Request request = Request.of(settings);
            List<Entry> entries = new ArrayList<>();
            examine(request, monitor, part -> {
                entries.addAll(part);
                if (!json) {
                    monitor.print(PlainReport.subject(part));
                }
            });
            monitor.print(json ? JsonReport.of(request, entries) : PlainReport.summary(request, entries));
            return Entry.count(entries, Outcome.Kind.FAILED) == 0 ? 0 : 1;
        } catch (InputException e) {
            if (json) {
                monitor.print(JsonReport.error(String.valueOf(settings.get("jar")), e));
            }
            throw e;
        }
    }

    /** All calls into the bundle descend from one thread group, which so holds every thread that the bundle starts. */
    private void examine(Request request, Monitor monitor, Consumer<List<Entry>> report) {
        try (Candidate candidate = new Candidate(request.jar(), deployer, context)) {
            ThreadGroup group = new ThreadGroup("ravine-certify");
            Task<List<InputException>> task = Task.start(group, () -> {
                try {
                    new Examination(request, candidate, new Remains(group), report).run();
                    return List.of();
                } catch (InputException e) {
                    return List.of(e);
                }
            });
            while (!task.endsWithin(POLL)) {
                if (monitor.shouldStop()) {
                    task.interrupt();
                    throw new CancellationException();
                }
            }
            for (InputException refusal : task.result()) {
                throw refusal;
            }
        }
    }
}
