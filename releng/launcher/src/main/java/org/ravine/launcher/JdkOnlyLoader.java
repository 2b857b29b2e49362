package org.ravine.launcher;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * The context class loader in a framework. It hides the class path, which has second copies of the bundles' classes.
 * Its parent is still the system's loader, where a ServiceLoader finds such modules of the JDK as jdk.random.
 */
final class JdkOnlyLoader extends ClassLoader {
    JdkOnlyLoader() {
        super(getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return getPlatformClassLoader().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return getPlatformClassLoader().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return getPlatformClassLoader().getResources(name);
    }
}
