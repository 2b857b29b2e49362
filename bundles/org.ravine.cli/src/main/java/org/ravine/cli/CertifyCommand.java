package org.ravine.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.report.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "certify",
        description = "Run the conformance suite on the solvers and penalty functions of a bundle.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:no check failed",
            "1:a check failed",
            "2:wrong usage, or a jar that cannot be deployed or has nothing to check",
            "5:cancelled"
        })
final class CertifyCommand extends HostedCommand {
    @Parameters(arity = "1..*", paramLabel = "BUNDLE.jar", description = "Its code runs with all your rights.")
    List<Path> jars = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each jar.")
    boolean json;

    @Option(names = "--level", paramLabel = "N", description = "Skip checks that were added after this level.")
    @Nullable
    Integer level;

    @Option(names = "--patience", paramLabel = "SECONDS", description = "The time for one check. Default: 30.")
    @Nullable
    Double patience;

    private final BundleContext context;

    CertifyCommand(Host host, BundleContext context) {
        super(host);
        this.context = context;
    }

    @Override
    int run() {
        ToIntBiFunction<Map<String, String>, Monitor> certifier =
                CommandBundles.service(context, ToIntBiFunction.class, "certify");
        Terminal terminal = host.terminal();
        terminal.sendModelOutputToResults();
        int code = 0;
        for (Path jar : jars) {
            try {
                code = Math.max(code, certifier.applyAsInt(settings(jar), terminal));
            } catch (InputException e) {
                terminal.error(e);
                code = Outcome.BAD_INPUT;
            } catch (CancellationException e) {
                terminal.error("cancelled; " + jar + " is not certified");
                return Outcome.NO_VERDICT;
            }
        }
        return code;
    }

    private Map<String, String> settings(Path jar) {
        Map<String, String> settings = new HashMap<>(Map.of("jar", jar.toString(), "json", Boolean.toString(json)));
        if (level != null) {
            settings.put("level", level.toString());
        }
        if (patience != null) {
            settings.put("patience", patience.toString());
        }
        return settings;
    }
}
