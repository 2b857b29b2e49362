package org.ravine.engine;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Names the bundle that a service comes from, without needing OSGi on the class path. */
final class Origin {
    private Origin() {}

    static String of(Object service) {
        Class<?> type = service.getClass();
        try {
            Bundle bundle = FrameworkUtil.getBundle(type);
            return bundle == null ? type.getPackageName() : bundle.getSymbolicName();
        } catch (NoClassDefFoundError outsideOsgi) {
            return type.getPackageName();
        }
    }
}
