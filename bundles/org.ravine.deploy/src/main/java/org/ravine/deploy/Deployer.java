package org.ravine.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Keeps the framework in step with folders of bundles. */
public interface Deployer {
    /** How the location of a deployed bundle starts. It ends in a slash and the name of its jar. */
    String LOCATION = "deploy:";

    /**
     * Starts the jars in a folder before it returns, and from then on follows every jar that is added, replaced or
     * removed.
     *
     * @param trouble is told of each jar that cannot be used, and why
     * @param changed runs after each later change has taken effect
     * @throws IOException if the folder cannot be listed
     */
    Watch watch(Path folder, Consumer<String> trouble, Runnable changed) throws IOException;

    /** Closing it ends the watch, and leaves the bundles as they are. */
    interface Watch extends AutoCloseable {
        @Override
        void close();
    }
}
