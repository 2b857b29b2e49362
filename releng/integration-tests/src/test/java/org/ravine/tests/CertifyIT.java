package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Optimizer;
import org.ravine.tests.faulty.Untidy;

/** {@code ravine certify} in the distribution, and the example solver there. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CertifyIT {
    private static final Path PDHG = Jars.ROOT.resolve("examples/solver-bundle/target/pdhg.jar");
    private static final String LAZY = "Bundle-ActivationPolicy: lazy\n";

    private Started shipped;

    @TempDir
    Path folder;

    private record Started(Process process, Path log, int jars) {}

    private static List<JsonObject> reports(Ran ran) {
        return ran.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** The reasons, by subject and id. */
    private static Map<String, String> checks(JsonObject report, String outcome) {
        return report.getAsJsonArray("checks").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(check -> check.get("outcome").getAsString().equals(outcome))
                .collect(Collectors.toMap(
                        check -> check.get("subject").getAsString() + " "
                                + check.get("id").getAsString(),
                        check -> check.has("reason") ? check.get("reason").getAsString() : ""));
    }

    private String untidy(String name, String fault, String headers) throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream(("""
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: test.untidy
                Import-Package: org.ravine.api
                Service-Component: component.xml
                """ + headers).getBytes(UTF_8)));
        String classFile = Untidy.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest);
                InputStream code = Untidy.class.getResourceAsStream("/" + classFile)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="untidy" init="2">
                      <implementation class="%s"/>
                      <property name="fault" value="%s"/>
                      <service><provide interface="org.ravine.api.SolverService"/></service>
                      <reference name="simplex" interface="org.ravine.api.SimplexService" parameter="0"/>
                    </scr:component>
                    """.formatted(Untidy.class.getName(), fault).getBytes(UTF_8));
            jar.putNextEntry(new JarEntry(classFile));
            code.transferTo(jar);
        }
        return name;
    }

    /** These take longest, and the other tests mostly wait, so they run beside them. */
    @BeforeAll
    void startOnTheShippedJars(@TempDir Path logs) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("certify", "--json", Jars.EXAMPLE.toString()));
        try (Stream<Path> jars = Files.list(Jars.BUNDLES)) {
            jars.filter(jar -> jar.getFileName().toString().matches("org\\.ravine\\.(solver|penalty)\\..*"))
                    .sorted()
                    .forEach(jar -> arguments.add(jar.toString()));
        }
        Path log = logs.resolve("shipped.json");
        Process process = Ran.command(Jars.BUNDLES.getParent(), arguments.toArray(String[]::new))
                .redirectOutput(log.toFile())
                .start();
        shipped = new Started(process, log, arguments.size() - 2);
    }

    @AfterAll
    void stopIt() {
        shipped.process().destroyForcibly();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theShippedJarsConformBesideTheirInstalledSelves() throws Exception {
        Ran ended = Ran.finish(shipped.process());
        Ran ran = new Ran(ended.code(), Files.readString(shipped.log()), ended.err());
        List<String> passed = new ArrayList<>();
        assertThat(reports(ran)).as(ran.err()).hasSize(shipped.jars());
        reports(ran).forEach(report -> {
            assertThat(checks(report, "failed")).isEmpty();
            assertThat(checks(report, "skipped")).doesNotContainValue("");
            String jar = Path.of(report.get("jar").getAsString()).getFileName().toString();
            assertThat(checks(report, "passed"))
                    .containsKeys(jar + " bundle/threads-end", jar + " bundle/class-loader-is-freed");
            passed.addAll(checks(report, "passed").keySet());
        });
        assertThat(passed)
                .contains(
                        "simplex session/ranges",
                        "penalty least-squares/weights",
                        "inequalities projection/polygon",
                        "inequalities:interval optimal/sizable",
                        "inequalities:one-variable infeasible/two-rows",
                        "interior:predictor-corrector quadratic/singular",
                        "integer:branch-and-cut integer/knapsack",
                        "ojalgo:default integer/knapsack",
                        "nonlinear:golden-section quadratic/interval",
                        "nonlinear:dfp quadratic/unconstrained",
                        "nonlinear:feasible-directions-linear optimal/workshop",
                        "nonlinear:barrier nonlinear/both",
                        "block:ravine scenarios/stock",
                        "transport:potentials duals/range-at-upper/maximize",
                        "transport:potentials unbounded/along-a-row",
                        "transport:potentials stop/time-limit",
                        "penalty=h4 penalty/in-a-solver");
        assertThat(ran.code()).isZero();
    }

    @Test
    void theExampleConformsAndSolvesThroughTheEngine() throws Exception {
        Files.copy(PDHG, Files.createDirectory(folder.resolve("deploy")).resolve("pdhg.jar"));
        Ran certified = Ran.in(folder, "certify", "deploy/pdhg.jar", "--deploy", "deploy", "--level", "1");
        assertThat(certified.out())
                .containsPattern("pdhg:restarted: \\d+ passed, 0 failed, 5 skipped\n  skipped  integer/\\*, quadratic/")
                .contains("deploy/pdhg.jar conforms at level 1: ");
        assertThat(certified.code()).isZero();

        Files.writeString(folder.resolve("open.lp"), "max\n x + y\nst\n x - y <= 1\n y - 2 x <= 3\nend\n");
        String brewery = Jars.ROOT.resolve("examples/brewery.mps").toString();
        String overbooked = Jars.ROOT.resolve("examples/overbooked.mps").toString();
        List<JsonObject> results = reports(Ran.in(
                folder, "batch", brewery, overbooked, "open.lp", "--deploy", "deploy", "--solver", "pdhg", "--json"));
        assertThat(results)
                .extracting(r ->
                        r.get("solver").getAsString() + " " + r.get("status").getAsString())
                .containsExactly("pdhg:restarted optimal", "pdhg:restarted infeasible", "pdhg:restarted unbounded");
        Optimizer optimizer = Optimizer.load();
        assertThat(results.get(0).get("objective").getAsDouble())
                .isCloseTo(
                        optimizer
                                .solve(optimizer.read(Path.of(brewery)))
                                .objective()
                                .orElseThrow(),
                        within(1e-2));
    }

    @Test
    void eachUntidyBundleFailsItsOwnCheck() throws Exception {
        Ran ran = Ran.in(
                folder,
                "certify",
                "--json",
                untidy("tidy.jar", "none", LAZY),
                untidy("thread.jar", "thread", LAZY),
                untidy("loader.jar", "loader", LAZY),
                untidy("eager.jar", "none", ""));
        List<JsonObject> reports = reports(ran);
        assertThat(reports)
                .extracting(report -> report.get("status").getAsString())
                .containsExactly("passed", "failed", "failed", "failed");
        assertThat(checks(reports.get(1), "failed").get("thread.jar bundle/threads-end"))
                .contains("forgotten-pool");
        assertThat(checks(reports.get(2), "failed")).containsOnlyKeys("loader.jar bundle/class-loader-is-freed");
        assertThat(checks(reports.get(3), "failed")).containsOnlyKeys("eager.jar bundle/lazy-activation");
        assertThat(ran.code()).isEqualTo(1);
    }

    @Test
    void neitherBadJarsNorAHangStopTheCommand() throws Exception {
        Files.writeString(folder.resolve("text.jar"), "not an archive");
        Ran ran = Ran.in(
                folder,
                "certify",
                "--patience",
                "3",
                "missing.jar",
                "text.jar",
                untidy("start.jar", "start", LAZY),
                Jars.BUNDLES.resolve("org.ravine.formats.jar").toString(),
                untidy("hang.jar", "hang", LAZY));
        assertThat(ran.err())
                .contains(
                        "error: missing.jar: there is no such file",
                        "error: text.jar is not deployed: it is not a jar",
                        "there is no licence",
                        "formats.jar registers no solver and no penalty function");
        assertThat(ran.out())
                .contains("FAILED   optimal/workshop: it did not end within 3 s", "hang.jar does not conform");
        assertThat(ran.code()).isEqualTo(2);
    }

    @Test
    void aSolverThatEndsTheProcessIsNotCertified() throws Exception {
        Ran ran = Ran.in(folder, "certify", untidy("exit.jar", "exit", LAZY));
        assertThat(ran.err()).contains("exit.jar is not certified");
        assertThat(ran.code()).isEqualTo(5);
    }
}
