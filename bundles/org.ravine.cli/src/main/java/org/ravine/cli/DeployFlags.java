package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that every command has. */
final class DeployFlags {
    @Option(names = "--deploy", paramLabel = "DIR", description = "A folder of extra bundles, watched for changes.")
    List<Path> folders = new ArrayList<>();
}
