package org.ravine.launcher;

/**
 * Enables the Vector API. The flag {@code --add-modules} would do it, but it makes the JVM print a warning at the start
 * of every command. So the module is loaded the way that the JDK loads an agent's, which the jar's manifest permits.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Loads the module unless the flag already has, and says whether it did. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()
                || !Boolean.parseBoolean(System.getProperty("ravine.vector", "true"))) {
            return false;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            System.err.println(
                    "warning: the Vector API could not be loaded, so large models solve more slowly; set RAVINE_JAVA_OPTS=--add-modules="
                            + NAME + ", or -Dravine.vector=false to do without it");
            return false;
        }
    }
}
