package org.ravine.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flags are the server's settings, which it reads and checks itself, as it does those of a configuration. */
@Command(name = "serve", description = "Take jobs over HTTP, until a signal ends it.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final long POLL_MILLISECONDS = 100;

    private static final String[][] FLAGS = {
        {"port", "N", "Listen on this port; 0 picks a free one. Default: 8470."},
        {"host", "ADDRESS", "Listen on this address. Default: 127.0.0.1. Any but loopback needs a token."},
        {"token-file", "FILE", "Clients must send the text of this file as a bearer token."},
        {"data", "DIR", "Keep the jobs in this folder. Default: ravine-data."},
        {"deploy", "DIR", "A folder of extra bundles, watched for changes."},
        {"workers", "N", "Run this many jobs at once. Default: one for each processor, and at least 2."},
        {"threads", "N", "The most threads of one job. Default: one for each processor."},
        {"queue", "N", "Let this many jobs wait. Default: 1000."},
        {"max-upload", "SIZE", "The most bytes of one job's files. Default: 256m, or an eighth of the heap."},
        {"time-limit", "TIME", "The longest that one job runs. Default: 1h."},
        {"attempts", "N", "Start a job that keeps being interrupted this many times. Default: 5."},
        {"keep", "TIME", "Delete a job this long after it is done. Default: 7d."}
    };

    private final Host host;
    private final BundleContext context;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    private ServeCommand(Host host, BundleContext context) {
        this.host = host;
        this.context = context;
    }

    static CommandSpec of(Host host, BundleContext context) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(new ServeCommand(host, context));
        for (String[] flag : FLAGS) {
            spec.addOption(OptionSpec.builder("--" + flag[0])
                    .type(String.class)
                    .paramLabel(flag[1])
                    .description(flag[2])
                    .build());
        }
        return spec;
    }

    @Override
    public Integer call() throws Exception {
        Map<String, String> settings = new HashMap<>();
        for (OptionSpec flag : spec.commandLine().getParseResult().matchedOptions()) {
            settings.put(flag.longestName().substring(2), flag.getValue());
        }
        BiFunction<Map<String, String>, Consumer<String>, AutoCloseable> server =
                CommandBundles.service(context, BiFunction.class, "serve");
        try (AutoCloseable running = server.apply(settings, this::announce)) {
            while (!host.terminal().shouldStop()) {
                TimeUnit.MILLISECONDS.sleep(POLL_MILLISECONDS);
            }
        }
        return 0;
    }

    private void announce(String address) {
        host.terminal().out().println("listening on " + address);
        host.terminal().out().flush();
    }
}
