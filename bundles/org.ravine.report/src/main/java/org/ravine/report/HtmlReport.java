package org.ravine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.Stage;
import org.ravine.api.Values;

/** A result or a comparison as one page that loads nothing else. */
public final class HtmlReport {
    /** A browser sorts a table of this many lines without a pause. */
    private static final int MAX_LINES = 5000;

    private static final String SCRIPT = "report.js";

    private final Html html = new Html();

    private HtmlReport(String model) {
        html.open("html", "lang", "en").open("head").open("meta", "charset", "utf-8");
        html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.open(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; script-src " + scriptSource());
        html.element("title", model + " - Ravine")
                .embed("style", "report.css")
                .close("head")
                .open("body");
    }

    /** The one script of a report, as a content security policy names it. A page that embeds a report must allow it. */
    public static String scriptSource() {
        return "'sha256-" + hash(Html.read(SCRIPT)) + "'";
    }

    /** The page for one solve. */
    public static String of(Outcome outcome, History history) {
        HtmlReport report = new HtmlReport(outcome.model());
        report.header(
                outcome.status(),
                Verdict.title(outcome),
                Verdict.explanation(outcome),
                outcome.model()
                        + outcome.solved()
                                .map(s -> ": " + Verdict.size(s) + " (" + Verdict.effort(s.result()) + ")")
                                .orElse(""));
        outcome.solved().ifPresent(report::result);
        outcome.solved().ifPresent(solved -> report.picture(solved, history.path()));
        report.convergence(history.steps());
        return report.finish();
    }

    /** The page for several solvers, with their paths in the same plots. */
    public static String of(Comparison comparison) {
        HtmlReport report = new HtmlReport(comparison.model());
        report.header(
                "comparison",
                "Comparison",
                Text.count(comparison.entries().size(), "solver"),
                comparison.model() + ": " + Verdict.size(comparison.problem()));
        report.section(comparison.section(), () -> {});
        int sign = comparison.problem().sense().sign();
        OptionalDouble optimum = comparison.entries().stream()
                .flatMap(entry -> entry.outcome().solved().stream())
                .map(Outcome.Solved::result)
                .filter(result -> Verdict.isOptimum(result.status()))
                .flatMapToDouble(result -> result.objective().stream())
                .reduce((best, other) -> sign * other < sign * best ? other : best);
        LineChart objectives = new LineChart();
        LineChart violations = new LineChart();
        for (Comparison.Entry entry : comparison.entries()) {
            List<History.Step> steps = entry.history().steps().stream()
                    .filter(step -> step.stage() == Stage.SOLVE)
                    .toList();
            optimum.ifPresent(best -> objectives.add(
                    entry.name(), steps, step -> Math.abs(step.objective() - best) / (1 + Math.abs(best))));
            violations.add(entry.name(), steps, History.Step::infeasibility);
        }
        report.html.open("section").element("h2", "Convergence");
        objectives.draw(report.html, "Relative distance of the objective from the best optimum found");
        violations.draw(report.html, "Violation of the constraints, as each method measures it");
        report.html.close("section");
        return report.finish();
    }

    /** The page for a parameter. */
    public static String of(Parametric parametric) {
        HtmlReport report = new HtmlReport(parametric.model());
        report.header(
                "parametric",
                "Parametric",
                parametric.summary(),
                parametric.model() + ": " + Verdict.size(parametric.problem()));
        report.section(parametric.section(), () -> parametric.draw(report.html));
        return report.finish();
    }

    private void header(String kind, String title, String meaning, String model) {
        html.open("header", "class", kind).element("h1", title).element("p", meaning);
        html.element("p", model, "class", "note").close("header");
    }

    private void result(Outcome.Solved solved) {
        Problem problem = solved.problem();
        Deque<Runnable> charts = new ArrayDeque<>();
        solved.result().repair().ifPresent(repair -> {
            List<BarChart.Bar> limits = Diagnosis.largestFirst(repair).stream()
                    .map(shift -> new BarChart.Bar(shift.limit().name(problem), shift.amount()))
                    .toList();
            List<BarChart.Bar> costs = Arrays.stream(Diagnosis.largestFirst(repair.costShifts()))
                    .mapToObj(j -> new BarChart.Bar(
                            problem.columnLabels().name(j), repair.costShifts().get(j)))
                    .toList();
            Stream.of(limits, costs)
                    .filter(bars -> !bars.isEmpty())
                    .forEach(bars -> charts.add(() -> BarChart.draw(html, "Shifts, in the model's units", bars)));
        });
        for (Section section : Diagnosis.of(solved)) {
            section(section, section.topic() == Section.Topic.REPAIR ? charts.removeFirst() : () -> {});
        }
        PlanTables.of(solved).forEach(section -> section(section, () -> {}));
    }

    private void picture(Outcome.Solved solved, List<Values> iterates) {
        if (RegionChart.suits(solved.given())) {
            html.open("section").element("h2", "In the plane");
            RegionChart.draw(html, solved, iterates);
            html.close("section");
        } else if (Terrain.suits(solved.given())) {
            Terrain terrain = new Terrain(solved.problem());
            List<double[]> path = iterates.stream().map(Values::toArray).toList();
            Optional<double[]> answer = solved.result().plan().map(Values::toArray);
            String name = Standing.of(solved.result()) == Standing.LAST_POINT ? "the last point" : "the plan";
            html.open("section").element("h2", "In the plane");
            if (!terrain.isQuick()) {
                html.element("p", "The model's functions are too long to be drawn.", "class", "note");
            } else if (solved.problem().columns() == 1) {
                GraphChart.draw(html, terrain, path, answer, name);
            } else {
                LevelChart.draw(html, terrain, path, answer, name);
            }
            html.close("section");
        }
    }

    private void section(Section section, Runnable chart) {
        html.open("section", "class", section.topic().name().toLowerCase(Locale.ROOT));
        if (!section.heading().isEmpty()) {
            html.element("h2", section.heading());
        }
        if (!section.lead().isEmpty()) {
            html.element("p", section.lead());
        }
        chart.run();
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        for (int c = 0; c < section.titles().size(); c++) {
            html.open("th", "scope", "col", "class", section.alignment().substring(c, c + 1));
            if (!section.titles().get(c).isEmpty()) {
                html.element("button", section.titles().get(c));
            }
            html.close("th");
        }
        html.close("tr").close("thead").open("tbody");
        List<Integer> shown = section.shown(MAX_LINES);
        shown.forEach(k -> line(section, section.line().apply(k)));
        html.close("tbody");
        if (!section.total().isEmpty()) {
            html.open("tfoot");
            line(section, section.total());
            html.close("tfoot");
        }
        html.close("table").close("div");
        if (shown.size() < section.size()) {
            html.element(
                    "p",
                    (section.size() - shown.size()) + " more lines are left out; --json has all.",
                    "class",
                    "note");
        }
        html.close("section");
    }

    private void line(Section section, List<String> cells) {
        html.open("tr");
        for (int c = 0; c < cells.size(); c++) {
            html.element("td", cells.get(c), "class", section.alignment().substring(c, c + 1));
        }
        html.close("tr");
    }

    private void convergence(List<History.Step> all) {
        List<History.Step> steps = all.stream()
                .filter(step -> step.stage() != Stage.CONFLICTS && step.stage() != Stage.VERTEX)
                .toList();
        if (steps.isEmpty()) {
            return;
        }
        LineChart chart = new LineChart();
        chart.add("violation of the constraints", steps, History.Step::infeasibility);
        chart.add("gap", steps, History.Step::gap);
        boolean staged = steps.stream().anyMatch(step -> step.stage() != Stage.SOLVE);
        for (int k = 0; staged && k < steps.size(); k++) {
            if (k == 0 || steps.get(k).stage() != steps.get(k - 1).stage()) {
                chart.mark(steps.get(k).iteration(), Text.stage(steps.get(k).stage()));
            }
        }
        html.open("section").element("h2", "Convergence");
        SearchChart.draw(html, steps);
        chart.draw(html, "Relative errors");
        html.close("section");
    }

    private String finish() {
        return html.embed("script", SCRIPT).close("body").close("html").toString();
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
