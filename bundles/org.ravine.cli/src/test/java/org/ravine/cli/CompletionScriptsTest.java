package org.ravine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ravine.api.Catalog;
import org.ravine.api.Option;
import org.ravine.api.SolverMethod;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** releng/checks/completion.py tries the scripts in real shells. */
class CompletionScriptsTest {
    private record Installed(
            List<Solver> solvers,
            List<String> penalties,
            List<String> extensions,
            List<Option<?>> options,
            List<String> refusals)
            implements Catalog {}

    @Test
    void aDeployedSolverIsOfferedWithoutTheWordsThatAShellWouldInterpret() {
        Catalog.Solver solver = new Catalog.Solver(
                "mine",
                "org.example",
                List.of(new SolverMethod("quick", "", Set.of(), 1)),
                List.of(Option.penalty("h4"), Option.choice("rule", List.of("first", "Bland's", "$HOME", "a b"), "")));
        CommandSpec root = new CommandLine(new RootCommand())
                .addSubcommand("solve", CommandSpec.forAnnotatedObject(new SolverFlags()))
                .getCommandSpec();

        CompletionScripts scripts = new CompletionScripts(
                root, new Installed(List.of(solver), List.of("h4"), List.of(), List.of(), List.of()));

        String settings = "penalty= penalty=h4 rule= rule=first";
        assertThat(scripts.bash()).contains("'mine:quick'", "'" + settings + "'", "--solver=solver --no-repair");
        assertThat(scripts.zsh()).contains(" mine:quick\n", " " + settings + "\n", ":_ravine_solver'");
    }
}
