package org.ravine.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Has the p2 director install a clean Eclipse, and then Ravine into it from the site alone. */
public final class Trial {
    private static final String PRODUCT = "clean.ide";

    private Trial() {}

    /** Takes the root of the checkout, and a folder to replace. The result is its subfolder eclipse. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path checkout = Path.of(arguments[0]).toRealPath();
        Path work = Folders.fresh(Path.of(arguments[1]).toAbsolutePath());
        Eclipse tools = new Eclipse(checkout, work.resolve("tools"));
        Path base = work.resolve("base");
        tools.publish(tools.home(), base, "Eclipse");
        tools.p2(
                "publisher.ProductPublisher",
                "-productFile",
                Files.writeString(work.resolve("ide.product"), product(tools.bundles())),
                "-metadataRepository",
                Eclipse.address(base),
                "-artifactRepository",
                Eclipse.address(base),
                "-append",
                "-flavor",
                "tooling",
                "-configs",
                "gtk.linux.x86_64");
        Path site = checkout.resolve("releng/update-site/target/repository");
        install(tools, base, PRODUCT, work.resolve("eclipse"));
        install(tools, site, "org.ravine.ide.feature.group", work.resolve("eclipse"));
    }

    private static void install(Eclipse tools, Path repository, String unit, Path destination)
            throws IOException, InterruptedException {
        List<Object> arguments = new ArrayList<>(
                List.of("-repository", Eclipse.address(repository), "-installIU", unit, "-destination", destination));
        arguments.addAll(
                List.of("-profile", "clean", "-profileProperties", "org.eclipse.update.install.features=true"));
        arguments.addAll(List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64"));
        tools.p2("director", arguments.toArray());
    }

    private static String product(List<BundleJar> bundles) {
        StringBuilder xml = new StringBuilder("<product uid='" + PRODUCT + "' id='org.eclipse.platform.ide'"
                + " application='org.eclipse.ui.ide.workbench' version='1.0.0' useFeatures='false'"
                + " includeLaunchers='false'><plugins>");
        bundles.forEach(bundle -> xml.append("<plugin id='" + bundle.name() + "'/>"));
        xml.append("</plugins><configurations>");
        Eclipse.STARTED.forEach(
                (name, level) -> xml.append("<plugin id='" + name + "' autoStart='true' startLevel='" + level + "'/>"));
        return xml.append("</configurations></product>").toString();
    }
}
