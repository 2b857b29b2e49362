package org.ravine.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.ravine.api.InputException;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;

/** What every command works with. */
record Host(Optimizer optimizer, Deployer deployer, Terminal terminal) {
    /** Runs a command while the given folders are deployed and watched. */
    int withDeployed(List<Path> folders, IntSupplier command) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        Runnable tellRefusals = () -> {
            List<String> refusals = optimizer.catalog().refusals();
            told.retainAll(refusals);
            refusals.stream().filter(told::add).forEach(terminal::warn);
        };
        List<Deployer.Watch> watches = new ArrayList<>();
        try {
            for (Path folder : folders) {
                watches.add(watch(folder, tellRefusals));
            }
            tellRefusals.run();
            return command.getAsInt();
        } finally {
            watches.forEach(Deployer.Watch::close);
        }
    }

    private Deployer.Watch watch(Path folder, Runnable changed) {
        try {
            return deployer.watch(folder, terminal::warn, changed);
        } catch (IOException e) {
            throw new InputException("--deploy " + folder + ": "
                    + (Files.isDirectory(folder) ? "the folder cannot be listed" : "there is no such folder"));
        }
    }
}
