package org.ravine.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import aQute.bnd.osgi.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    private static final String OPEN = "open;version=1.0.0";
    private static final String INNER = "inner;version=1.0.0;x-friends:=\"a,b\"";
    private static final String SOLVE = "public void solve() {}";

    @TempDir
    Path folder;

    /** A distribution of one bundle, whose two packages each have a class with these members. */
    private PublicPackages bundle(String version, String exports, String open, String inner) throws Exception {
        Path home = Files.createTempDirectory(folder, "home");
        Path first = Files.writeString(home.resolve("A.java"), "package open; public class A {" + open + "}");
        Path second = Files.writeString(home.resolve("B.java"), "package inner; public class B {" + inner + "}");
        Path classes = home.resolve("classes");
        String[] words = {"--release", "17", "-proc:none", "-d", "" + classes, "" + first, "" + second};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words))
                .isZero();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.ravine.sample");
        manifest.getMainAttributes().putValue("Bundle-Version", version);
        manifest.getMainAttributes().putValue("Export-Package", exports);
        try (Jar jar = new Jar(classes.toFile())) {
            jar.setManifest(manifest);
            jar.write(home.resolve("org.ravine.sample.jar").toFile());
        }
        return PublicPackages.in(home);
    }

    private List<String> faults(String version, String exports, String open) throws Exception {
        return bundle(version, exports + "," + INNER, open, "")
                .faultsSince(bundle("1.0.0", OPEN + "," + INNER, SOLVE, SOLVE));
    }

    @Test
    void aPackageForFriendsMayChange() throws Exception {
        assertThat(faults("1.0.1", OPEN, SOLVE)).isEmpty();
    }

    @Test
    void anAdditionNeedsAMinorVersion() throws Exception {
        String more = SOLVE + "public void stop() {}";
        assertThat(faults("1.1.0", OPEN, more)).singleElement().asString().contains("must be 1.1.0", "stop()");
        assertThat(faults("1.1.0", "open;version=1.1.0", more)).isEmpty();
    }

    @Test
    void aBreakNeedsAMajorVersionOfThePackageAndOfRavine() throws Exception {
        assertThat(faults("1.1.0", "open;version=2.0.0", ""))
                .singleElement()
                .asString()
                .contains("breaks its users", "removed method solve()");
        assertThat(faults("2.0.0", OPEN, "")).singleElement().asString().contains("must be 2.0.0");
        assertThat(faults("2.0.0", "open;version=2.0.0", "")).isEmpty();
    }

    @Test
    void hidingAPackageIsABreak() throws Exception {
        PublicPackages release = bundle("1.0.0", OPEN + ",inner;version=1.0.0", "", "");
        assertThat(bundle("1.1.0", OPEN + "," + INNER, "", "").faultsSince(release))
                .containsExactly("inner is no longer public, which needs Ravine 2.0.0");
    }

    @Test
    void theLastReleaseIsTheHighestTagAndOnlyTheFirstVersionMayLackOne() throws Exception {
        Releases releases = new Releases(folder, "mvn");
        git("init");
        git("commit", "--allow-empty", "--message=first");
        assertThat(releases.last("1.0.0-SNAPSHOT")).isEmpty();
        assertThatIOException()
                .isThrownBy(() -> releases.last("1.1.0-SNAPSHOT"))
                .withMessageContaining("fetch the tags");
        for (String tag : List.of("v1.9.0", "v1.10.0", "v2.0.0-rc1")) {
            git("tag", tag);
        }
        assertThat(releases.last("2.0.0-SNAPSHOT")).contains("v1.10.0");
    }

    private void git(String... words) throws Exception {
        Stream<String> git = Stream.of("git", "-c", "user.name=test", "-c", "user.email=test@example.org");
        Releases.run(folder, Stream.concat(git, Stream.of(words)).toArray(String[]::new));
    }
}
