package org.ravine.cli;

import java.util.concurrent.CancellationException;
import org.ravine.api.InputException;
import org.ravine.report.Outcome;
import picocli.CommandLine;

/** The way from the arguments to the exit code, whichever commands there are. */
final class Program {
    private Program() {}

    static int run(CommandLine commands, String version, Terminal terminal, String[] arguments) {
        commands.setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, given) -> misused(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
        commands.getCommandSpec().version("ravine " + version);
        int code = commands.execute(arguments);
        if (terminal.out().checkError() && code != Outcome.BAD_INPUT) {
            terminal.error("the output could not be written in full");
            return Outcome.FAILED;
        }
        return code;
    }

    private static int misused(CommandLine.ParameterException e, Terminal terminal) {
        terminal.error(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Outcome.BAD_INPUT;
    }

    private static int failed(Exception e, Terminal terminal) {
        if (e instanceof InputException input) {
            terminal.error(input);
            return Outcome.BAD_INPUT;
        } else if (e instanceof CancellationException) {
            terminal.error("cancelled; nothing was written");
            return Outcome.NO_VERDICT;
        }
        terminal.error("internal failure: " + e);
        return Outcome.FAILED;
    }
}
