package org.ravine.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The releases are git's tags, such as v1.0.0. Their jars are built from there, so none need be published. */
record Releases(Path checkout, String maven) {
    static final String DISTRIBUTION = "releng/distribution/target/ravine-bin";

    private static final String FIRST = "1.0.0";

    /** The highest release among the ancestors of HEAD. Only the first version may have none. */
    Optional<String> last(String version) throws IOException, InterruptedException {
        String tags = Files.exists(checkout.resolve(".git"))
                ? run(checkout, "git", "tag", "--merged", "HEAD", "--sort=-version:refname")
                : "";
        Optional<String> last =
                tags.lines().filter(tag -> tag.matches("v\\d+\\.\\d+\\.\\d+")).findFirst();
        if (last.isEmpty() && !version.replace("-SNAPSHOT", "").equals(FIRST)) {
            throw new IOException("version " + version + " follows a release, but HEAD follows no tag such as v" + FIRST
                    + "; fetch the tags and the whole history, or give -Dbaseline=FOLDER");
        }
        return last;
    }

    /** The distribution of a revision. It is kept until the next clean build. */
    Path built(String revision) throws IOException, InterruptedException {
        String commit = run(checkout, "git", "rev-parse", "--verify", revision + "^{commit}");
        Path tree = checkout.resolve("releng/baseline/target/releases").resolve(commit);
        Path done = tree.resolve("built");
        if (!Files.exists(done)) {
            System.out.println("Baseline: building " + revision + ".");
            if (!Files.exists(tree.resolve(".git"))) {
                run(checkout, "git", "clone", "--quiet", "--shared", "--no-checkout", ".", tree.toString());
            }
            run(tree, "git", "checkout", "--quiet", "--force", "--detach", commit);
            run(tree, maven, "-B", "-q", "-Dmaven.test.skip", "-pl", "releng/distribution", "-am", "package");
            Files.createFile(done);
        }
        return tree.resolve(DISTRIBUTION);
    }

    static String run(Path folder, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // Maven's launcher passes these on, and they would lead the inner build to the outer checkout.
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        builder.environment().remove("MAVEN_BASEDIR");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed in " + folder + ":\n" + output);
        }
        return output;
    }
}
