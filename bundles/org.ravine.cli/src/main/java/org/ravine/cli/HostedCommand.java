package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** A command that runs while the folders of {@code --deploy} are deployed and watched. */
abstract class HostedCommand implements Callable<Integer> {
    final Host host;

    @Option(names = "--deploy", paramLabel = "DIR", description = "A folder of extra bundles, watched for changes.")
    List<Path> folders = new ArrayList<>();

    HostedCommand(Host host) {
        this.host = host;
    }

    /** Does the work, and returns the exit code. */
    abstract int run();

    @Override
    public final Integer call() {
        return host.withDeployed(folders, this::run);
    }
}
