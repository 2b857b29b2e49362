package org.ravine.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.ravine.api.Status;

/** A result for a person: the verdict first, and then what stands behind it. */
public final class PlainResult {
    /** A longer table shows only its telling lines, and no more than this many of them. */
    private static final int MAX_LINES = 40;

    private PlainResult() {}

    /** Prints the verdict, the diagnosis and the plan. The tables are in full if {@code all} is set. */
    public static void print(Outcome outcome, boolean all, PrintWriter out) {
        printVerdict(outcome, out);
        outcome.solved().ifPresent(solved -> {
            Diagnosis.of(solved).forEach(section -> print(section, all, out));
            PlanTables.of(solved).forEach(section -> print(section, all, out));
            if (solved.result().status() == Status.INFEASIBLE
                    && solved.result().conflicts().isEmpty()) {
                out.println();
                out.println("'ravine explain' shows which constraints conflict.");
            }
        });
        out.flush();
    }

    /** Prints the verdict and the diagnosis alone. */
    public static void printExplanation(Outcome outcome, boolean all, PrintWriter out) {
        printVerdict(outcome, out);
        outcome.solved().ifPresent(solved -> {
            Diagnosis.of(solved).forEach(section -> print(section, all, out));
            if (solved.result().feasible()) {
                out.println();
                out.println("There is no conflict: a plan meets all the constraints.");
            } else if (Standing.of(solved.result()) == Standing.SAMPLED) {
                out.println();
                out.println("The sample has no conflict. Other scenarios may have one.");
            }
        });
        out.flush();
    }

    /** Prints one line. */
    public static void printLine(Outcome outcome, PrintWriter out) {
        String effort = outcome.solved()
                .map(solved -> " (" + Verdict.effort(solved.result()) + ")")
                .orElse("");
        out.println(Text.printable(outcome.model() + ": " + Verdict.of(outcome) + effort));
        out.flush();
    }

    /** Prints a line for each solver. */
    public static void print(Comparison comparison, PrintWriter out) {
        out.println(Text.printable(comparison.model() + ": " + Verdict.size(comparison.problem())));
        print(comparison.section(), true, out);
        out.flush();
    }

    /** Prints a line for each interval of a parameter. */
    public static void print(Parametric parametric, boolean all, PrintWriter out) {
        out.println(Text.printable(parametric.model() + ": " + parametric.summary()));
        print(parametric.section(), all, out);
        out.flush();
    }

    private static void printVerdict(Outcome outcome, PrintWriter out) {
        out.println(Text.printable(Verdict.of(outcome)));
        outcome.solved()
                .ifPresent(solved -> out.println(Text.printable(
                        outcome.model() + ": " + Verdict.size(solved) + " (" + Verdict.effort(solved.result()) + ")")));
    }

    private static void print(Section section, boolean all, PrintWriter out) {
        out.println();
        Stream.of(section.heading(), section.lead())
                .filter(text -> !text.isEmpty())
                .forEach(text -> out.println(Text.printable(text)));
        Table table = new Table(section.alignment());
        table.add(section.titles());
        List<Integer> shown = section.shown(all ? Integer.MAX_VALUE : MAX_LINES);
        shown.forEach(k -> table.add(section.line().apply(k)));
        if (!section.total().isEmpty()) {
            table.add(section.total());
        }
        table.print(out);
        if (shown.size() < section.size()) {
            out.println("... and " + (section.size() - shown.size()) + " more; --all shows them");
        }
    }
}
