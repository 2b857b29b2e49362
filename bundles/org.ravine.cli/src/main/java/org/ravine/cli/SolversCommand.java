package org.ravine.cli;

import org.ravine.api.Catalog;
import org.ravine.report.JsonOutput;
import org.ravine.report.PlainCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solvers", description = "List the solvers, penalty functions and options.")
final class SolversCommand extends HostedCommand {
    @Option(names = "--json", description = "Print one line of JSON.")
    boolean json;

    SolversCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        Catalog catalog = host.optimizer().catalog();
        if (json) {
            JsonOutput.print(catalog, host.terminal().out());
        } else {
            PlainCatalog.print(catalog, host.terminal().out());
        }
        return 0;
    }
}
