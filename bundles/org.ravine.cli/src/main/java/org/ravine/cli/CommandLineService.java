package org.ravine.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ravine.api.Optimizer;
import org.ravine.deploy.Deployer;
import org.ravine.model.validation.Validation;
import picocli.CommandLine;

/**
 * The command line as a service, of a JDK type so that the launcher needs none of ours. It takes the arguments and a
 * flag that Ctrl-C raises, and returns the exit code.
 */
@Component(property = "org.ravine.main=true")
public final class CommandLineService implements ToIntBiFunction<String[], BooleanSupplier> {
    private final Optimizer optimizer;
    private final Deployer deployer;
    private final ComponentServiceObjects<Validation> validation;
    private final BundleContext context;

    @Activate
    public CommandLineService(
            @Reference Optimizer optimizer,
            @Reference Deployer deployer,
            @Reference ComponentServiceObjects<Validation> validation,
            BundleContext context) {
        this.optimizer = optimizer;
        this.deployer = deployer;
        this.validation = validation;
        this.context = context;
    }

    @Override
    public int applyAsInt(String[] arguments, BooleanSupplier interrupted) {
        Terminal terminal = new Terminal(interrupted, List.of(arguments).contains("--json"));
        Host host = new Host(optimizer, deployer, terminal);
        CommandLine commands = new CommandLine(new RootCommand());
        for (ModelCommand command : ModelCommand.values()) {
            commands.addSubcommand(command.create(host, validation::getService));
        }
        commands.addSubcommand(new SolversCommand(host))
                .addSubcommand(new CertifyCommand(host, context))
                .addSubcommand("serve", ServeCommand.of(host, context))
                .addSubcommand(new LspCommand(host, context))
                .addSubcommand(new CompletionCommand(host));
        return Program.run(commands, String.valueOf(context.getBundle().getVersion()), terminal, arguments);
    }
}
