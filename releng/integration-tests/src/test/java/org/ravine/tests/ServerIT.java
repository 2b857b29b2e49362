package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes, as a client uses them. */
class ServerIT {
    private static final String PLAN = """
            set P; param price{P}; param most;
            table t IN "CSV" "tables/prices.csv": P <- [name], price;
            var x{P} >= 0;
            maximize z: sum{p in P} price[p] * x[p];
            s.t. room: sum{p in P} x[p] <= most;
            solve;
            printf "made %g\\n", z;
            printf "<b>%g</b>", z > "out/süm.html";
            """;

    @TempDir
    static Path folder;

    private static Served server;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        server = Served.start(
                Served.withMoodySolver(folder),
                "-Xmx512m",
                "--workers",
                "2",
                "--threads",
                "3",
                "--queue",
                "3",
                "--max-upload",
                "200k");
        client = server.client();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void cancel(String id) throws Exception {
        assertThat(client.post("/v1/jobs/" + id + "/cancel", "").statusCode()).isEqualTo(202);
    }

    @Test
    void aJobHasTheResultOfTheCommandLineAndItsReportAndItsFiles() throws Exception {
        Path model = Jars.ROOT.resolve("examples/overbooked.mps");
        HttpResponse<String> answer = client.post(
                "/v1/jobs?name=overbooked.mps&threads=1&set=conflicts%3D1&set=repair.metric=l1"
                        + "&output=plan.csv&write-repaired=mended.lp",
                Files.readString(model));
        String id = Client.accepted(answer);
        JsonObject result = client.result(id);
        JsonObject expected = Ran.in(
                        model.getParent(),
                        "solve",
                        "overbooked.mps",
                        "--json",
                        "--threads",
                        "1",
                        "--set",
                        "conflicts=1",
                        "--set",
                        "repair.metric=l1")
                .json();

        assertThat(answer.headers().firstValue("Location")).contains("/v1/jobs/" + id);
        List.of(result, expected).forEach(json -> json.remove("seconds"));
        assertThat(result).isEqualTo(expected);
        assertThat(client.get("/v1/jobs/" + id).body()).hasLineCount(1);
        assertThat(client.get("/v1/jobs/" + id + "/report").body()).contains("<h1>Infeasible", "needs 560, has 540");
        assertThat(client.get("/v1/jobs/" + id + "/file?name=plan.csv").body()).contains("pub_contract");
        client.assertOptimal(
                client.submit(
                        "name=m.lp",
                        client.get("/v1/jobs/" + id + "/file?name=mended.lp").body()),
                result.get("objective").getAsDouble());
    }

    @Test
    void aFormBringsDataAndTablesAndWhatTheModelWritesComesBack() throws Exception {
        String id = Client.accepted(client.postForm(
                "",
                "f:notes.txt",
                "read me",
                "f:prices.csv",
                "name,price\na,2\nb,3\n",
                "f:plän.mod",
                PLAN,
                "f:week.dat",
                "param most := 5;",
                "solver",
                "simplex"));

        JsonObject job = client.done(id);

        assertThat(Client.text(job, "name")).isEqualTo("plän.mod");
        assertThat(Client.text(job, "output")).isEqualTo("made 15\n");
        assertThat(Client.text(job.getAsJsonObject("result"), "solver")).isEqualTo("simplex:dual");
        assertThat(job.get("files")).hasToString("[\"out/süm.html\"]");
        HttpResponse<String> file = client.get("/v1/jobs/" + id + "/file?name=out/s%C3%BCm.html");
        assertThat(file.body()).isEqualTo("<b>15</b>");
        assertThat(file.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename*=UTF-8''s%C3%BCm.html");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aModelReachesNoFileButItsOwn() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.csv"), "name\nhidden\n");
        client.done(Client.accepted(client.postForm("", "f:m.lp", Client.MODEL, "f:other.csv", "name\nhidden\n")));
        for (String name : List.of(secret.toString(), "secret.csv", "../secret.csv", "../../secret.csv", "other.csv")) {
            JsonObject reading = client.done(
                    client.submit("name=m.mod", "set S; table t IN 'CSV' '" + name + "': S <- [name]; display S;"));
            client.done(client.submit(
                    "name=m.mod", "printf 'spoilt' > '" + name + "'; printf 'spoilt' >> '" + name + "2';"));

            assertThat(Client.text(reading, "status")).isEqualTo("error");
            assertThat(reading.toString()).doesNotContain("hidden");
        }
        assertThat(secret).hasContent("name\nhidden\n");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().contains(".csv"))).containsExactly(secret);
        }
    }

    @Test
    void aFaultInTheModelIsItsResultWithItsPlace() throws Exception {
        JsonObject result = client.result(client.submit("name=m.mod", "var x;\nminimize z: y;"));

        assertThat(Client.text(result, "status")).isEqualTo("error");
        assertThat(Client.text(result, "message")).startsWith("m.mod:2:");
    }

    @ParameterizedTest
    @CsvSource({
        "'', name=FILE",
        "name=../m.lp, outside this job",
        "name=m.lp&solver=nope&set=ties=1, no solver 'nope'",
        "name=m.lp&set=nope=1, no option 'nope'",
        "name=m.lp&set=presolve, KEY=VALUE",
        "name=m.lp&deploy=x, no parameter 'deploy'",
        "name=m.lp&time-limit=-1, time-limit must be",
        "name=m.lp&threads=0, threads must be",
        "name=m.lp&relax=maybe, relax must be",
        "name=m.lp&output=/x.csv, outside this job",
        "name=m.lp&write-repaired=x.foo, known format",
        "name=m.lp&name=n.lp, more than once"
    })
    void aWrongParameterIsRefusedAtOnce(String query, String cause) throws Exception {
        HttpResponse<String> answer = client.post("/v1/jobs?" + query, Client.MODEL);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(Client.text(Client.json(answer), "message")).contains(cause);
    }

    @Test
    void anUploadIsBoundedWhetherOrNotItSaysItsLength() throws Exception {
        String large = "x".repeat(3_000_000);
        HttpRequest.BodyPublisher chunks =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large.getBytes(UTF_8)));

        assertThat(client.post("/v1/jobs?name=m.lp", large).statusCode()).isEqualTo(413);
        assertThat(client.send(client.to("/v1/jobs?name=m.lp").POST(chunks)).statusCode())
                .isEqualTo(413);
        assertThat(client.postForm("", "f:m.lp", large).statusCode()).isEqualTo(413);
        Client.await(() -> folder.resolve("data/uploads").toFile().list().length == 0);
    }

    @Test
    void aTableBesideAPowerNetworkIsItsMeasurements() throws Exception {
        String network = Files.readString(Jars.ROOT.resolve("examples/valley.m"));
        String meters = Files.readString(Jars.ROOT.resolve("examples/valley-meters.csv"));

        JsonObject estimate = client.done(Client.accepted(client.postForm("", "f:a.csv", meters, "f:v.m", network)));
        JsonObject regime = client.result(client.submit("name=v.m&solver=regime", network));

        assertThat(Client.text(estimate, "output")).contains("1 of 23", "P,2,3 reads");
        assertThat(Client.text(regime, "message")).isEqualTo("the regime is admissible");
    }

    @Test
    void timeAndStochFilesOfAnyNameGoWithACore() throws Exception {
        String core = Files.readString(Jars.ROOT.resolve("examples/harvest.cor"));
        String time = Files.readString(Jars.ROOT.resolve("examples/harvest.tim"));
        String stoch = "STOCH\nINDEP NORMAL\nENDATA\n";

        String together = Client.accepted(client.postForm("", "f:dry.sto", stoch, "f:a.cor", core, "f:b.tim", time));
        String alone = client.submit("name=a.cor", core);

        assertThat(Client.text(client.result(together), "message")).contains("dry.sto:2: continuous distributions");
        assertThat(Client.text(client.result(alone), "message")).contains("the time file a.tim is missing");
    }

    @Test
    void aJarIsNeverDeployedOverHttp() throws Exception {
        byte[] jar = Jars.probe("1");
        String id = Client.accepted(client.send(
                client.to("/v1/jobs?name=deploy/probe.jar").POST(HttpRequest.BodyPublishers.ofByteArray(jar))));

        assertThat(Client.text(client.result(id), "message")).contains("known format");
        assertThat(client.post("/v1/solvers", "").statusCode()).isEqualTo(405);
        assertThat(folder.resolve("deploy").toFile().list()).containsExactly("moody.jar");
    }

    @Test
    void theQueueIsBoundedAndJobsAreCancelledAndDeletedInEveryState() throws Exception {
        List<String> running =
                List.of(client.solving(client.moody("wait&threads=99")), client.solving(client.moody("wait")));
        List<String> waiting =
                List.of(client.moody("wait"), client.moody("wait"), client.submit("name=m.lp", Client.MODEL));
        HttpResponse<String> full = client.post("/v1/jobs?name=m.lp", Client.MODEL);
        assertThat(full.statusCode()).isEqualTo(429);
        assertThat(full.headers().firstValue("Retry-After")).isPresent();
        assertThat(Client.text(client.job(running.get(0)), "state")).isEqualTo("running");
        assertThat(Client.json(client.get("/v1/jobs?state=queued")).getAsJsonArray("jobs"))
                .hasSize(3);
        assertThat(client.get("/v1/jobs/" + waiting.get(0) + "/report").statusCode())
                .isEqualTo(409);
        assertThat(client.get("/metrics").body())
                .contains(
                        "\nravine_jobs_queued 3\n",
                        "\nravine_jobs_running 2\n",
                        "ravine_http_responses_total{code=\"429\"} 1");

        cancel(waiting.get(0));
        assertThat(Client.text(client.job(waiting.get(0)), "status")).isEqualTo("cancelled");
        for (String id : List.of(waiting.get(1), running.get(1), waiting.get(0))) {
            assertThat(client.send(client.to("/v1/jobs/" + id).DELETE()).statusCode())
                    .isEqualTo(204);
            assertThat(client.get("/v1/jobs/" + id).statusCode()).isEqualTo(404);
        }
        client.assertOptimal(waiting.get(2), 36);
        cancel(running.get(0));

        JsonObject stopped = client.done(running.get(0));
        assertThat(Client.text(stopped, "status")).isEqualTo("cancelled");
        assertThat(stopped.getAsJsonObject("result").has("variables")).isTrue();
        assertThat(stopped.get("warnings")).hasToString("[\"threads: 3\"]");
    }

    @Test
    void aSearchIsWatchedAndCancelledWithItsBestPlanAndItsBound() throws Exception {
        String id = client.submit("name=split.mod", Models.ENDLESS_SEARCH);
        try (Stream<String> lines = client.events(id)) {
            assertThat(lines.anyMatch(line -> line.matches(".*\"nodes\".*\"objective\".*\"bound\".*\"gap\".*")))
                    .isTrue();
        }
        cancel(id);

        JsonObject result = client.result(id);
        assertThat(result.toString()).contains("\"status\":\"cancelled\"", "\"feasible\":true");
        assertThat(result.get("bound").getAsDouble())
                .isBetween(1.0, result.get("objective").getAsDouble());
        assertThat(client.get("/v1/jobs/" + id + "/report").body()).contains("; bound ", ">incumbent<");
    }

    @Test
    void eventsComeWhileAJobRunsAndAgainAfterIt() throws Exception {
        String id = client.moody("wait");
        List<String> live = new ArrayList<>();
        try (Stream<String> lines = client.events(id)) {
            for (String line : (Iterable<String>) lines::iterator) {
                live.add(line);
                if (line.contains("\"iteration\":5,")) {
                    cancel(id);
                }
            }
        }

        assertThat(live)
                .containsSubsequence(
                        "event: state",
                        "data: {\"state\":\"running\",\"attempts\":1}",
                        "event: progress",
                        "data: {\"stage\":\"solve\",\"iteration\":1,\"objective\":50.0,"
                                + "\"infeasibility\":0.0625,\"gap\":0.25}",
                        "event: done",
                        "data: {\"state\":\"done\",\"status\":\"cancelled\"}");
        assertThat(client.events(id)).contains("event: progress").endsWith(live.get(live.size() - 2), "");
    }

    @Test
    void theListIsPagedNewestFirst() throws Exception {
        List<String> ids = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            ids.add(0, Client.text(client.done(client.submit("name=m.lp", Client.MODEL)), "id"));
        }

        JsonObject first = Client.json(client.get("/v1/jobs?limit=2"));
        JsonObject rest = Client.json(client.get("/v1/jobs?limit=1000&cursor=" + Client.text(first, "next")));

        assertThat(Stream.of(first, rest)
                        .flatMap(page -> page.getAsJsonArray("jobs").asList().stream())
                        .map(job -> Client.text(job.getAsJsonObject(), "id")))
                .startsWith(ids.toArray(String[]::new))
                .doesNotHaveDuplicates();
        assertThat(rest.has("next")).isFalse();
        assertThat(client.get("/v1/jobs?limit=0").statusCode()).isEqualTo(400);
    }

    @Test
    void aForeignOriginOrHostIsRefused() throws Exception {
        assertThat(client.send(client.to("/v1/jobs?name=m.lp")
                                .header("Origin", "http://example.org")
                                .POST(HttpRequest.BodyPublishers.ofString(Client.MODEL)))
                        .statusCode())
                .isEqualTo(403);
        assertThat(client.send(client.to("/v1/jobs").header("Origin", client.address))
                        .statusCode())
                .isEqualTo(200);
        try (Socket socket = new Socket("127.0.0.1", URI.create(client.address).getPort())) {
            socket.getOutputStream().write("GET /v1/jobs HTTP/1.0\r\nHost: example.org\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 403 ");
        }
    }

    @Test
    void itSaysWhatItHasAndHowItIs() throws Exception {
        assertThat(client.get("/v1/solvers").body()).contains("\"id\":\"simplex\"", "\"id\":\"moody\"");
        assertThat(Client.text(Client.json(client.get("/v1/health")), "status")).isEqualTo("ok");
        assertThat(client.get("/metrics").body().lines())
                .allMatch(line ->
                        line.matches("# (HELP|TYPE) ravine_\\w+ .+|ravine_\\w+(\\{\\w+=\"[^\"]+\"})? [\\d.E-]+"));
        assertThat(client.get("/").body()).contains("Drop a model");
        assertThat(client.get("/v2").statusCode()).isEqualTo(404);
        assertThat(server.log())
                .contains(" INFO Server - the solvers are")
                .doesNotContain("SLF4J", "WARN", "Exception");
    }

    @Test
    void aSecondServerTakesNeitherItsJobsNorItsPortAndNoneOpensUpWithoutAToken() throws Exception {
        String port = client.address.replaceAll(".*:", "");
        Map.of(
                        List.of("serve", "--port", "0", "--data", "data"), "another server is using these jobs",
                        List.of("serve", "--port", port, "--data", "other"), "cannot listen on " + client.address,
                        List.of("serve", "--port", "0", "--host", "0.0.0.0"), "needs a token")
                .entrySet()
                .parallelStream()
                .forEach(wrong -> {
                    Ran ran = assertDoesNotThrow(
                            () -> Ran.in(folder, wrong.getKey().toArray(String[]::new)));
                    assertThat(ran.code()).isEqualTo(2);
                    assertThat(ran.out()).isEmpty();
                    assertThat(ran.err()).contains(wrong.getValue());
                });
        client.assertServes();
    }
}
