package org.ravine.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The licence and the notices at the root of a checkout. */
record Notices(Path checkout) {
    private static final String LIST = "THIRD-PARTY.md";

    String licence() throws IOException {
        return Files.readString(checkout.resolve("LICENSE"));
    }

    String copyright() throws IOException {
        return Files.readString(checkout.resolve("NOTICE"));
    }

    /** Refuses a library that the list does not place on the site. A bundle is named after its top package. */
    void check(List<BundleJar> bundles) throws IOException {
        List<String> rows = Files.readAllLines(checkout.resolve(LIST));
        for (BundleJar bundle : bundles) {
            if (!bundle.isOwn()
                    && rows.stream()
                            .noneMatch(row -> row.contains("`" + bundle.name() + "`") && row.contains("Site"))) {
                throw new IOException("the site would ship " + bundle.name() + ", and " + LIST + " does not say so");
            }
        }
    }

    void copyTo(ZipOutputStream feature) throws IOException {
        List<String> names = new ArrayList<>(List.of("LICENSE", "NOTICE", LIST));
        Folders.list(checkout.resolve("licenses")).forEach(text -> names.add("licenses/" + text.getFileName()));
        for (String name : names) {
            feature.putNextEntry(new ZipEntry(name));
            Files.copy(checkout.resolve(name), feature);
        }
    }
}
