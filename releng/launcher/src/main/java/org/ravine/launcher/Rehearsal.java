package org.ravine.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** Runs the usual commands on the examples, so that the JVM has their classes to archive. It writes where it runs. */
final class Rehearsal {
    static final String PROPERTY = "ravine.rehearsal";

    /** The last one starts a framework, after which this thread no longer finds the services of the class path. */
    private static final List<String> COMMANDS = List.of(
            "convert @brewery.mps brewery.lp.gz",
            "solve brewery.lp.gz --ranges --report plan.html --output plan.csv",
            "solve @overbooked.mps --time-limit 60",
            "batch @brewery.mps @overbooked.mps --json",
            "check @feed.mod",
            "solve @feed.mod",
            "solve @warehouses.mod",
            "solve @silo.mod",
            "solve @overbooked.mps --deploy .");

    private Rehearsal() {}

    static int run(Installation installation) throws IOException, BundleException {
        Path examples = installation.home().resolve("examples");
        for (String command : COMMANDS) {
            String[] words = command.split(" ", -1);
            for (int k = 0; k < words.length; k++) {
                if (words[k].startsWith("@")) {
                    words[k] = examples.resolve(words[k].substring(1)).toString();
                }
            }
            installation.run(words, () -> false);
        }
        return 0;
    }
}
