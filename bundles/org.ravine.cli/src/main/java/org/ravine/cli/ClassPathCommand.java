package org.ravine.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.model.validation.Validation;
import picocli.CommandLine;

/** A command that runs on the services of the class path, since a framework's start takes longer than most solves. */
public final class ClassPathCommand {
    private final ModelCommand command;
    private final List<String> arguments;

    private ClassPathCommand(ModelCommand command, List<String> arguments) {
        this.command = command;
        this.arguments = arguments;
    }

    /** The command that these arguments ask for, unless it may need a framework. */
    public static Optional<ClassPathCommand> of(List<String> arguments) {
        if (arguments.isEmpty() || arguments.stream().anyMatch(word -> word.startsWith("--deploy"))) {
            return Optional.empty();
        }
        for (ModelCommand command : ModelCommand.values()) {
            if (command.word().equals(arguments.get(0))) {
                return Optional.of(new ClassPathCommand(command, arguments));
            }
        }
        return Optional.empty();
    }

    /** Runs it, and returns the exit code. Picocli reads the annotations of this command alone. */
    public int run(BooleanSupplier interrupted) {
        Terminal terminal = new Terminal(interrupted, arguments.contains("--json"));
        Deployer none = (folder, trouble, changed) -> {
            throw new IllegalStateException("there is no framework to deploy " + folder + " in");
        };
        Host host = new Host(Optimizer.load(), none, terminal);
        CommandLine commands = new CommandLine(new RootCommand()).addSubcommand(command.create(host, Validation::load));
        // Only a flag before the command's name asks for the version.
        return Program.run(commands, "", terminal, arguments.toArray(String[]::new));
    }
}
