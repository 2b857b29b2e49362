package org.ravine.cli;

import org.ravine.api.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print a script that completes these commands in bash or zsh.")
final class CompletionCommand extends HostedCommand {
    @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
    String shell = "";

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    CompletionCommand(Host host) {
        super(host);
    }

    @Override
    int run() {
        CompletionScripts scripts =
                new CompletionScripts(spec.root(), host.optimizer().catalog());
        String script = switch (shell) {
            case "bash" -> scripts.bash();
            case "zsh" -> scripts.zsh();
            default -> throw new InputException("there is completion for bash and zsh, not '" + shell + "'");
        };
        host.terminal().out().print(script);
        host.terminal().out().flush();
        return 0;
    }
}
