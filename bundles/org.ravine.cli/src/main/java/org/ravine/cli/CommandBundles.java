package org.ravine.cli;

import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.ravine.api.InputException;

/**
 * Finds the service behind a command whose bundles the launcher installs for that command alone. It has a type of the
 * JDK, so that the command line resolves without them, and the property {@code org.ravine.command=NAME}.
 */
final class CommandBundles {
    private CommandBundles() {}

    @SuppressWarnings("unchecked") // a service registry knows no type arguments
    static <S> S service(BundleContext context, Class<? super S> type, String command) {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(type.getName(), "(org.ravine.command=" + command + ")");
            if (found == null) {
                throw new InputException("the bundles of 'ravine " + command + "' are not installed");
            }
            return (S) context.getService(found[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
