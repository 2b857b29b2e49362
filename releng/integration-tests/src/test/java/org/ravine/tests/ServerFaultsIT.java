package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong in one job, or with the process, and what that costs the other jobs. */
class ServerFaultsIT {
    @TempDir
    Path folder;

    private static String status(Client client, String id) throws Exception {
        return Client.text(client.done(id), "status");
    }

    @Test
    void aSolverThatThrowsLiesOrDoesNotStopSpoilsOnlyItsOwnJob() throws Exception {
        try (Served server = Served.start(Served.withMoodySolver(folder), "-Xmx256m", "--workers", "2")) {
            Client client = server.client();
            String bystander = client.solving(client.moody("wait"));

            assertThat(status(client, client.moody("throw"))).isEqualTo("failed");
            assertThat(status(client, client.moody("overflow"))).isEqualTo("failed");
            assertThat(status(client, client.moody("lie"))).isEqualTo("imprecise");
            JsonObject babble = client.done(client.moody("babble"));
            assertThat(babble.toString()).contains("\"status\":\"imprecise\",\"attempts\":1");
            assertThat(babble.getAsJsonArray("warnings")).hasSize(101);
            assertThat(status(client, client.moody("spin&time-limit=0.1"))).isEqualTo("limit");
            String deaf = client.moody("spin");
            Client.await(() -> Client.text(client.job(deaf), "state").equals("running"));
            client.post("/v1/jobs/" + deaf + "/cancel", "");
            assertThat(status(client, deaf)).isEqualTo("cancelled");

            client.assertServes();
            assertThat(client.job(bystander).toString()).contains("\"state\":\"running\",\"attempts\":1");
            Served.withMoodySolver(folder);
            Client.await(() -> client.job(bystander).toString().contains("\"state\":\"running\",\"attempts\":2"));
            client.solving(bystander);
            Files.delete(folder.resolve("deploy/moody.jar"));
            assertThat(Client.text(client.result(bystander), "message")).contains("was replaced or removed");
        }
    }

    @Test
    void aJobThatOutgrowsTheHeapFailsAlone() throws Exception {
        try (Served server = Served.start(Served.withMoodySolver(folder), "-Xmx96m", "--workers", "2")) {
            Client client = server.client();
            String bystander = client.solving(client.moody("wait&time-limit=1.5"));
            String hoarder = client.moody("hoard");
            String huge = client.submit(
                    "name=m.mod", "var x{1..3000, 1..3000} >= 1; minimize z: sum{i in 1..3000, j in 1..3000} x[i,j];");
            String small = client.submit("name=m.lp", Client.MODEL);

            assertThat(Client.text(client.result(hoarder), "message")).contains("needs more memory");
            assertThat(Client.text(client.result(bystander), "message")).isEqualTo("the time limit was reached");
            assertThat(Client.text(client.result(huge), "message")).containsAnyOf("memory", "heap");
            client.assertOptimal(small, 36);

            assertThat(client.post("/v1/jobs?name=m.lp", "x".repeat(13_000_000)).statusCode())
                    .isEqualTo(413);
            client.assertServes();
        }
    }

    @Test
    void manyLargeUploadsAtOnceFitASmallHeap() throws Exception {
        String large = "\\ a comment\n".repeat(500_000) + Client.MODEL;
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Served server = Served.start(folder, "-Xmx64m -Djdk.nio.maxCachedBufferSize=1000000000")) {
            Client client = server.client();
            Callable<String> upload = () -> client.submit("name=m.lp", large);

            for (Future<String> id : threads.invokeAll(Collections.nCopies(16, upload))) {
                client.assertOptimal(id.get(), 36);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void jobsOutliveASignalAndACrashButOneThatEndsTheProcessIsGivenUp() throws Exception {
        String[] flags = {"--workers", "1", "--attempts", "2"};
        List<String> ids = new ArrayList<>();
        try (Served server = Served.start(Served.withMoodySolver(folder), "-Xmx256m", flags)) {
            Client client = server.client();
            ids.add(client.solving(client.moody("wait&time-limit=2")));
            ids.add(client.moody("halt"));
            ids.add(client.submit("name=m.lp", Client.MODEL));
            server.process().toHandle().destroy();
            assertThat(server.process().waitFor()).isZero();
        }
        while (true) {
            try (Served server = Served.start(folder, "-Xmx256m", flags)) {
                Client client = server.client();
                assertThat(Client.text(client.result(ids.get(1)), "message")).contains("interrupted 2 times");
                assertThat(client.done(ids.get(0)).toString()).contains("\"status\":\"limit\",\"attempts\":2");
                client.assertOptimal(ids.get(2), 36);
                return;
            } catch (IOException halted) {
                assertThat(Files.readString(folder.resolve("log")).split("jobs are kept", -1))
                        .hasSizeLessThan(5);
            }
        }
    }

    @Test
    void aTokenGuardsTheJobsWhichEndInTimeAndExpire() throws Exception {
        String token = "Bearer 0123456789abcdef";
        Files.writeString(folder.resolve("token"), "0123456789abcdef\n");
        try (Served server =
                Served.start(folder, "-Xmx256m", "--token-file", "token", "--keep", "0.2s", "--time-limit", "0.5s")) {
            Client client = server.client();
            for (String path :
                    List.of("/v1/jobs", "/v1/jobs/a", "/v1/jobs/a/events", "/v1/solvers", "/metrics", "/nothing")) {
                assertThat(client.get(path).headers().firstValue("WWW-Authenticate"))
                        .as(path)
                        .contains("Bearer");
            }
            assertThat(client.post("/v1/jobs?name=m.lp", Client.MODEL).statusCode())
                    .isEqualTo(401);
            assertThat(client.get("/v1/health").statusCode()).isEqualTo(200);

            String endless = "set S := 1..30000; display sum{i in S} sum{j in S} sum{k in S} sin(i * j * k);";
            String id = Client.accepted(client.send(client.to("/v1/jobs?name=m.mod")
                    .header("Authorization", token)
                    .POST(HttpRequest.BodyPublishers.ofString(endless))));

            Client.await(() -> client.send(client.to("/v1/jobs/" + id).header("Authorization", token))
                            .statusCode()
                    == 404);
            assertThat(server.log()).contains(id + " (m.mod) is done: limit").doesNotContain("0123456789abcdef");
        }
    }
}
