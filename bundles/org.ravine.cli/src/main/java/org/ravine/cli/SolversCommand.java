package org.ravine.cli;

import java.util.concurrent.Callable;
import org.ravine.api.Catalog;
import org.ravine.report.JsonOutput;
import org.ravine.report.PlainCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solvers", description = "List the solvers, penalty functions and options.")
final class SolversCommand implements Callable<Integer> {
    private final Host host;

    @Option(names = "--json", description = "Print one line of JSON.")
    boolean json;

    @Mixin
    DeployFlags deploy = new DeployFlags();

    SolversCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return host.withDeployed(deploy.folders, this::list);
    }

    private int list() {
        Catalog catalog = host.optimizer().catalog();
        if (json) {
            JsonOutput.print(catalog, host.terminal().out());
        } else {
            PlainCatalog.print(catalog, host.terminal().out());
        }
        return 0;
    }
}
