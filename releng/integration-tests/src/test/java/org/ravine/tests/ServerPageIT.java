package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "CHROMIUM", matches = ".+", disabledReason = "CHROMIUM names no browser")
class ServerPageIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    /** Takes the names of files and their texts in turn. */
    private static void drop(Browser browser, String... files) throws Exception {
        browser.value("""
                const texts = %s, dataTransfer = new DataTransfer();
                for (let k = 0; k < texts.length; k += 2) dataTransfer.items.add(new File([texts[k + 1]], texts[k]));
                $('#drop').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
                """.formatted(new Gson().toJson(files)));
    }

    @Test
    void aModelIsDroppedWatchedAndRead() throws Exception {
        Files.writeString(folder.resolve("token"), "0123456789abcdef");
        try (Served server = Served.start(Served.withMoodySolver(folder), "-Xmx256m", "--token-file", "token");
                Browser browser = new Browser(folder.resolve("profile"))) {
            String address = server.client().address;
            browser.call("Page.navigate", Map.of("url", address));
            browser.await("$('#login')?.hidden === false");
            browser.value("$('#token').value = '0123456789abcdef'; $('#login button').click()");
            browser.await("$('#solvers').textContent.includes('<b>what it does</b>')");

            browser.value("$('#solver').value = 'moody:default'");
            drop(browser, "slow.lp", Client.MODEL);
            browser.await("$('#state').textContent === 'running' && $('polyline')?.points.length > 40");
            browser.photograph("server-running");
            browser.value("$('#cancel').click(); $('#solver').value = ''");
            browser.await("$('#state').textContent === 'cancelled'");

            drop(
                    browser,
                    "m.dat",
                    "param p := 7;",
                    MARKUP + ".mod",
                    "param p; var x <= p; maximize z: x; solve; printf '" + MARKUP + "%g', x; printf 'a' > 'b.txt';");
            browser.await("$('#state').textContent === 'optimal'");
            assertThat(browser.value("$('#name').textContent + $('#output').textContent"
                            + " + $('#written').textContent + document.images.length"))
                    .isEqualTo(MARKUP + ".mod" + MARKUP + "7Save b.txt0");
            browser.photograph("server-output");

            browser.value("$('#options').value = 'nope=1'");
            drop(browser, "m.lp", Client.MODEL);
            browser.await("$('#trouble').textContent.includes(\"no option 'nope'\")");
            browser.value("$('#options').value = ''");

            drop(browser, "overbooked.mps", Files.readString(Jars.ROOT.resolve("examples/overbooked.mps")));
            browser.await("$('#jobs .state').textContent === 'infeasible'"
                    + " && $('#report').srcdoc.includes('needs 560') && $('#jobs').children.length === 3");
            Client.await(() -> showsTheReport(browser));
            browser.photograph("server-report");

            watchASearch(browser);

            browser.value("window.confirm = () => true; $('#delete').click()");
            browser.await("$('#jobs').children.length === 3 && $('#job').hidden");
            assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
            assertThat(browser.events("Log.entryAdded"))
                    .allMatch(entry -> entry.toString().matches(".*status of 40[01].*"));
            assertThat(browser.events("Network.requestWillBeSent"))
                    .extracting(event -> Client.text(event.getAsJsonObject("request"), "url"))
                    .contains(address + "/page.js")
                    .allMatch(url -> url.startsWith(address + "/") || url.startsWith("data:"));
        }
    }

    private static void watchASearch(Browser browser) throws Exception {
        drop(browser, "split.mod", Models.ENDLESS_SEARCH);
        browser.await("/nodes [1-9].*, incumbent .*, bound .*, gap .*%/.test($('#step').textContent)");
        browser.photograph("server-search");
        browser.value("$('#cancel').click()");
        browser.await("$('#state').textContent === 'cancelled' && $('#report').srcdoc.includes('; bound ')");
    }

    /** The frame has an origin of its own, so only the browser can look into it. */
    private static boolean showsTheReport(Browser browser) throws Exception {
        String tree = browser.call("DOM.getDocument", Map.of("depth", -1, "pierce", true))
                .toString();
        return tree.matches(".*needs 560.*\"nodeName\":\"BUTTON\".*");
    }
}
