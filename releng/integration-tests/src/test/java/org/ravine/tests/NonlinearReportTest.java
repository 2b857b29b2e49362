package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;

/** What people are shown of nonlinear models. */
class NonlinearReportTest {
    @TempDir
    Path folder;

    private record Shown(Outcome outcome, History history) {
        String page() {
            String page = HtmlReport.of(outcome, history);
            assertThat(page).doesNotContainPattern(" d=\"[^\"]*(\\?|inf)");
            return page;
        }

        String text() {
            StringWriter text = new StringWriter();
            PlainResult.print(outcome, true, new PrintWriter(text));
            return text.toString();
        }
    }

    private Shown solve(String model) throws IOException {
        Problem problem = Solving.OPTIMIZER.read(Files.writeString(folder.resolve("m.mod"), model));
        History history = new History(problem, Monitor.NONE);
        return new Shown(
                Outcome.of("m", Duration.ZERO, problem, Solving.OPTIMIZER.solve(problem, Options.defaults(), history)),
                history);
    }

    /** The points of the picture's paths of a class, in pixels. */
    private static List<double[]> points(String page, String kind) {
        return Pattern.compile("class=\"" + kind + "\" d=\"M([^\"]*?)(h0|Z)?\"")
                .matcher(page.substring(0, page.indexOf("</figure>")))
                .results()
                .flatMap(path -> Arrays.stream(path.group(1).split("Z?[ML]")))
                .map(point -> Arrays.stream(point.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double middle(List<double[]> points, int axis) {
        DoubleSummaryStatistics all = points.stream().mapToDouble(p -> p[axis]).summaryStatistics();
        return (all.getMin() + all.getMax()) / 2;
    }

    private static void assertCircle(List<double[]> points, double x, double y, double radius) {
        assertThat(points)
                .hasSizeGreaterThan(50)
                .allSatisfy(p -> assertThat(Math.hypot(p[0] - x, p[1] - y)).isCloseTo(radius, within(0.2)));
    }

    @Test
    void aDiscIsRoundAndTheLevelOfTheAnswerTouchesIt() throws IOException {
        String page = solve("var x; var y; minimize f: (x - 2)^2 + (y - 2)^2; disc: x^2 + y^2 <= 2;")
                .page();
        List<double[]> disc = points(page, "region c2");
        double[] origin = {middle(disc, 0), middle(disc, 1)};
        double[] answer = points(page, "dot c1").get(0);
        double radius = Math.hypot(answer[0] - origin[0], answer[1] - origin[1]);

        assertCircle(disc, origin[0], origin[1], radius);
        assertCircle(points(page, "level through c1"), 2 * answer[0] - origin[0], 2 * answer[1] - origin[1], radius);
        assertThat(page).contains(">disc</text>", ">start</text>", "levels of f");
    }

    @Test
    void levelsReachIntoANarrowValley() throws IOException {
        String page = solve("var x := -1.2; var y := 1; minimize f: 100 * (y - x^2)^2 + (1 - x)^2;")
                .page();

        assertThat(Pattern.compile("class=\"tag c6\"[^>]*>([^<]*)")
                        .matcher(page)
                        .results()
                        .map(label -> Double.parseDouble(label.group(1))))
                .anyMatch(level -> level <= 1)
                .anyMatch(level -> level >= 100);
    }

    @Test
    void equalitiesAreCurvesAndUndefinedAreasAreMarked() throws IOException {
        String page = solve("var x := 3; var y := 0.2; maximize f: log(x) + log(y); ring: x^2 + y^2 = 8;")
                .page();

        assertThat(points(page, "line c3")).isNotEmpty();
        assertThat(points(page, "gap c7")).isNotEmpty();
        assertThat(page).doesNotContain("feasible region");
    }

    @Test
    void oneVariableHasAGraphThatBreaksAtAPole() throws IOException {
        String page = solve("var x >= -2, <= 3, := 2; minimize f: x^2 + 1 / x;").page();

        assertThat(page).contains("The graph of f").containsPattern("class=\"line c6\" d=\"M[^\"]*M");
        assertThat(points(page, "dot c0")).hasSizeGreaterThan(2);
    }

    @Test
    void aLocalOptimumIsNotCalledTheBestAndKeepsItsWholePart() throws IOException {
        Shown shown = solve("var x := 4; minimize f: sin(x) + 106940227;");

        assertThat(shown.text())
                .startsWith("Locally optimal: f = 106940226; a better plan may lie elsewhere")
                .contains("Locally best plan")
                .doesNotContain("Best plan");
        assertThat(shown.outcome().solved().orElseThrow().repairedFor("m.mod", Monitor.NONE))
                .isPresent();
    }

    @Test
    void aLocalOptimumOfARepairedModelCounts() throws IOException {
        assertThat(solve("var x := 4; var y; minimize f: sin(x) + y^2; a: y >= 3; b: y <= 1;")
                        .text())
                .contains("after the least repair, f = 3", "Locally best plan for the repaired model");
    }

    @Test
    void aPointOfLeastViolationIsNotCalledAPlan() throws IOException {
        Shown shown = solve("var x := 1; var y := 2; minimize f: x^2 + y^2; c: x^2 + y^2 <= -1;");

        assertThat(shown.text()).startsWith("Imprecise").containsOnlyOnce("no feasible plan");
        assertThat(shown.page()).contains("the last point").doesNotContain(">the plan<", "feasible region");
    }

    @Test
    void aSystemOfEquationsIsNotToldOfBetterPlans() {
        Problem equations = Smooth.model("var x := 1; s.t. c: x^3 = 8;");
        assertThat(Solving.printed(equations, Solving.solve(equations)))
                .contains("the plan meets all the constraints")
                .doesNotContain("better plan");
    }
}
