package org.ravine.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Stage;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** Prints every iteration, and passes everything on. */
public final class PlainTrace extends Relay {
    /** The most variables whose values are printed. */
    private static final int MAX_VALUES = 10;

    private final Labels variables;
    private final PrintWriter out;

    public PlainTrace(Problem problem, Monitor next, PrintWriter out) {
        super(next);
        variables = problem.columnLabels();
        this.out = out;
    }

    @Override
    public void stage(Stage stage) {
        if (stage != Stage.SOLVE) {
            out.println("-- " + Text.stage(stage));
        }
        next.stage(stage);
    }

    @Override
    public void progress(long iteration, double objective, double infeasibility, double gap) {
        out.println(Text.progress(iteration, objective, infeasibility, gap));
        next.progress(iteration, objective, infeasibility, gap);
    }

    @Override
    public void search(long iteration, long nodes, double incumbent, double bound, double gap) {
        out.println("iteration " + iteration + "  " + Text.search(nodes, incumbent, bound, gap));
        next.search(iteration, nodes, incumbent, bound, gap);
    }

    @Override
    public boolean wantsIterates() {
        return true;
    }

    @Override
    public void iterate(Values plan) {
        if (plan.size() <= MAX_VALUES) {
            out.println(Text.printable(IntStream.range(0, plan.size())
                    .mapToObj(j -> variables.name(j) + " = " + cell(plan.get(j)))
                    .collect(Collectors.joining(", ", "  ", ""))));
        }
        next.iterate(plan);
    }

    @Override
    public void worksheet(Worksheet sheet) {
        Table table = new Table("ll" + "r".repeat(sheet.columns().size()));
        table.add(Stream.concat(Stream.of("", ""), sheet.columns().stream()).toList());
        for (int r = 0; r < sheet.rows().size(); r++) {
            Stream<String> cells = Arrays.stream(sheet.cells().get(r).toArray()).mapToObj(PlainTrace::cell);
            table.add(Stream.concat(Stream.of("", sheet.rows().get(r)), cells).toList());
        }
        table.print(out);
        out.println(sheet.title().isEmpty() ? "" : Text.printable("  " + sheet.title()) + System.lineSeparator());
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Text.number(Rounding.cleaned(value, 1e-12), 6);
    }
}
