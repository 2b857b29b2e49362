package org.ravine.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Optimizer;
import org.ravine.server.jobs.JobQueue;
import org.ravine.server.jobs.Request;
import org.ravine.server.settings.Entries;
import org.ravine.server.settings.Settings;
import org.ravine.server.store.JobStore;

/** The routes against their document. The tests of the running server hold each of its answers against it too. */
class OpenApiTest {
    private final JsonObject paths =
            JsonParser.parseString(Page.read("openapi.json")).getAsJsonObject().getAsJsonObject("paths");

    @Test
    void itHasEveryRouteAndNoOtherAndKnowsWhichNeedNoToken(@TempDir Path folder) {
        List<String> documented = new ArrayList<>();
        paths.asMap()
                .forEach((path, methods) -> methods.getAsJsonObject()
                        .asMap()
                        .forEach((method, operation) -> documented.add(method.toUpperCase(Locale.ROOT) + " " + path
                                + " " + operation.getAsJsonObject().has("security"))));
        Settings settings = Settings.of(new Entries(Map.of()), Optional.empty());
        Optimizer optimizer = Optimizer.load();

        try (JobStore store = new JobStore(folder);
                Api api = new Api(
                        optimizer, store, new JobQueue(optimizer, store, settings.bounds()), settings, folder)) {
            assertThat(api.routes())
                    .extracting(route -> route.method() + " " + route.template() + " " + route.isOpen())
                    .containsExactlyInAnyOrderElementsOf(documented);
        }
    }

    @Test
    void itHasEveryParameterOfAJob() {
        List<String> documented =
                paths.getAsJsonObject("/v1/jobs").getAsJsonObject("post").getAsJsonArray("parameters").asList().stream()
                        .map(parameter ->
                                parameter.getAsJsonObject().get("name").getAsString())
                        .toList();

        assertThat(documented).startsWith("name");
        assertThat(documented.subList(1, documented.size())).isEqualTo(Request.PARAMETERS);
    }
}
