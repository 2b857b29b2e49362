package org.ravine.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Publishes the features, with every bundle that they need and Eclipse lacks. */
public final class Site {
    private Site() {}

    /** Takes the root of the checkout. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path checkout = Path.of(arguments[0]).toRealPath();
        Path module = checkout.resolve("releng/update-site");
        Eclipse eclipse = new Eclipse(checkout, Folders.fresh(module.resolve("target/publisher")));
        Set<String> stock = eclipse.bundles().stream().map(BundleJar::name).collect(Collectors.toSet());
        List<BundleJar> bundles = needed(BundleJar.in(module.resolve("target/bundles"))).stream()
                .filter(bundle -> !stock.contains(bundle.name()))
                .toList();

        Notices notices = new Notices(checkout);
        notices.check(bundles);

        Path stage = Folders.fresh(module.resolve("target/stage"));
        for (BundleJar bundle : bundles) {
            bundle.copyTo(stage.resolve("plugins"));
        }
        new Features(checkout.resolve("features"), stage.resolve("features"), bundles, notices).writeAll("ide");

        Path repository = Folders.fresh(module.resolve("target/repository"));
        eclipse.publish(stage, repository, "Ravine");
        eclipse.p2(
                "publisher.CategoryPublisher",
                "-metadataRepository",
                Eclipse.address(repository),
                "-categoryDefinition",
                Eclipse.address(module.resolve("category.xml")),
                "-categoryQualifier",
                "org");
    }

    /** Ravine's bundles, and what they import. The other libraries are copied into the bundles that use them. */
    private static List<BundleJar> needed(List<BundleJar> all) {
        List<BundleJar> needed =
                new ArrayList<>(all.stream().filter(BundleJar::isOwn).toList());
        for (int k = 0; k < needed.size(); k++) {
            for (BundleJar library : all) {
                if (!needed.contains(library)
                        && !Collections.disjoint(
                                library.exports(), needed.get(k).imports())) {
                    needed.add(library);
                }
            }
        }
        return needed;
    }
}
