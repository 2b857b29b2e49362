package org.ravine.report;

import java.io.PrintWriter;
import org.ravine.api.Catalog;
import org.ravine.api.Option;

/** What is installed, for a person. */
public final class PlainCatalog {
    private PlainCatalog() {}

    /** Prints the solvers, the penalty functions and the options. */
    public static void print(Catalog catalog, PrintWriter out) {
        Table solvers = new Table("lll");
        solvers.add("Solver", "Bundle", "Description");
        Table options = new Table("llll");
        options.add("Option", "Default", "For", "Description");
        for (Catalog.Solver solver : catalog.solvers()) {
            solver.methods()
                    .forEach(method ->
                            solvers.add(solver.id() + ":" + method.id(), solver.bundle(), method.description()));
            solver.options().forEach(option -> add(options, option, solver.id()));
        }
        catalog.options().forEach(option -> add(options, option, "all"));
        solvers.print(out);
        out.println();
        out.println("Penalty functions: " + String.join(", ", catalog.penalties()));
        out.println();
        options.print(out);
        out.flush();
    }

    private static void add(Table table, Option<?> option, String owner) {
        String choices = option.kind() == Option.Kind.CHOICE ? " (" + String.join("|", option.choices()) + ")" : "";
        table.add(option.key(), String.valueOf(option.defaultValue()), owner, option.description() + choices);
    }
}
