package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;

class ReportTest {
    private static final String HOSTILE = "<script>document.title='taken'</script><b>&amp;\"";

    private static String page() {
        Problem problem = Models.shortage()
                .objectiveName(HOSTILE)
                .rowLabels(Labels.of(List.of(HOSTILE, "plant10", "plant9")))
                .build();
        History history = new History(problem, Monitor.NONE);
        Result result = Solving.OPTIMIZER.solve(problem, Solving.options("conflicts=1"), history);
        return HtmlReport.of(Outcome.of(HOSTILE, Duration.ZERO, problem, result), history);
    }

    @Test
    void hasEveryPartAndLoadsNothing() {
        assertThat(page())
                .containsSubsequence(
                        "<h1>Infeasible", "needs 12, has 8", "class=\"bars\"", "Best plan", "Shadow price", "<svg")
                .doesNotContain("src=", "href=", "url(", "NaN");
    }

    @Test
    void twoVariablesAreDrawnInThePlane() {
        History history = new History(Models.bakery(), Monitor.NONE);
        Result result = Solving.OPTIMIZER.solve(Models.bakery(), Solving.options("simplex"), history);

        assertThat(HtmlReport.of(Outcome.of("bakery", Duration.ZERO, Models.bakery(), result), history))
                .contains("class=\"region c2\"", "class=\"dot c0\"", "class=\"dot c1\"");
    }

    @Test
    void namesStayText() {
        assertThat(page()).containsOnlyOnce("<script").doesNotContain("<b>").contains("&lt;b&gt;&amp;amp;&quot;");
    }

    /**
     * A second page holds the report in a frame, clicks on the titles of its last table, and shows what it then reads.
     */
    @Test
    @EnabledIfEnvironmentVariable(named = "CHROMIUM", matches = ".+", disabledReason = "CHROMIUM names no browser")
    void tablesSortInABrowser(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("report.html"), page());
        Path driver = Files.writeString(folder.resolve("driver.html"), """
                <iframe src="report.html" onload="
                  const table = [...this.contentDocument.querySelectorAll('table')].pop();
                  const sorted = (by, read) => {
                    table.tHead.rows[0].cells[by].firstChild.click();
                    return [...table.tBodies[0].rows].map(row => row.cells[read].textContent.slice(0, 7)).join();
                  };
                  document.title = [sorted(4, 4), sorted(4, 4), sorted(0, 0)].join('|')"></iframe>
                """);
        List<String> command = Browser.command(
                folder.resolve("profile"),
                "--allow-file-access-from-files",
                "--dump-dom",
                driver.toUri().toString());

        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(browser.getInputStream().readAllBytes(), UTF_8))
                .contains("<title>0,3,5|5,3,0|&lt;script,plant9,plant10</title>");
        assertThat(browser.waitFor()).isZero();
    }
}
