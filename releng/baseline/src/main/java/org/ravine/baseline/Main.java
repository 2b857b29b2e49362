package org.ravine.baseline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Fails if a public package has changed by more than its version says. */
public final class Main {
    private Main() {}

    /** Takes the checkout, its version, what to hold it against, and Maven's launcher. */
    public static void main(String[] arguments) throws Exception {
        Path checkout = Path.of(arguments[0]).toRealPath();
        try {
            System.exit(passes(checkout, arguments[1], arguments[2], new Releases(checkout, arguments[3])) ? 0 : 1);
        } catch (IOException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    private static boolean passes(Path checkout, String version, String wanted, Releases releases) throws Exception {
        Optional<String> release = wanted.equals("last") ? releases.last(version) : Optional.of(wanted);
        if (release.isEmpty()) {
            System.out.println("Baseline: there is no release yet, so nothing can break.");
            return true;
        }
        Path folder = checkout.resolve(release.get());
        PublicPackages before = PublicPackages.in(Files.isDirectory(folder) ? folder : releases.built(release.get()));
        List<String> faults =
                PublicPackages.in(checkout.resolve(Releases.DISTRIBUTION)).faultsSince(before);
        faults.forEach(System.err::println);
        System.out.println("Baseline: " + faults.size() + " of the "
                + before.homes().size() + " public packages of " + release.get() + " are at fault.");
        return faults.isEmpty();
    }
}
