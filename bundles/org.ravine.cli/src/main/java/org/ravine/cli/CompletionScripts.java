package org.ravine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ravine.api.Catalog;
import org.ravine.api.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Fills the shells' templates with the commands, and with the solvers and options that are installed, so that a Tab
 * starts no JVM. picocli's own generator does not serve: bash splits a word at : and =, which ID:METHOD and KEY=VALUE
 * hold.
 */
record CompletionScripts(CommandSpec root, Catalog catalog) {
    /** The ids and choices of a deployed bundle may hold anything. One that a shell would interpret is left out. */
    private static final Pattern PLAIN = Pattern.compile("[\\w.:=+-]+");

    String bash() {
        return fill("completion.bash", CompletionScripts::bashCase)
                .replace("@COMMANDS@", commands().map(CommandSpec::name).collect(joining(" ")));
    }

    String zsh() {
        String commands = commands()
                .map(command -> quoted(command.name() + ":"
                        + String.join(" ", command.usageMessage().description())))
                .collect(joining("\n        "));
        return fill("completion.zsh", CompletionScripts::zshCase).replace("@COMMANDS@", commands);
    }

    private String fill(String template, Function<CommandSpec, String> toCase) {
        try (InputStream in = Objects.requireNonNull(CompletionScripts.class.getResourceAsStream(template))) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("@CASES@", commands().map(toCase).collect(joining("\n        ")))
                    .replace("@SOLVERS@", words(solvers()))
                    .replace("@SETTINGS@", words(settings()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<CommandSpec> commands() {
        return root.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden());
    }

    /** Every ID:METHOD. */
    private Stream<String> solvers() {
        return catalog.solvers().stream()
                .flatMap(solver -> solver.methods().stream().map(method -> solver.id() + ":" + method.id()));
    }

    /** Every KEY=VALUE, and KEY= where the values cannot be listed. */
    private Stream<String> settings() {
        return Stream.concat(
                        catalog.options().stream(),
                        catalog.solvers().stream().flatMap(solver -> solver.options().stream()))
                .flatMap(option -> {
                    List<String> values = option.kind() == Option.Kind.PENALTY ? catalog.penalties() : option.choices();
                    return Stream.concat(Stream.of(""), values.stream()).map(value -> option.key() + "=" + value);
                });
    }

    private static String words(Stream<String> all) {
        return all.filter(PLAIN.asMatchPredicate()).distinct().sorted().collect(joining(" "));
    }

    private static String bashCase(CommandSpec command) {
        String flags = flags(command)
                .map(flag -> flag.longestName() + (takesValue(flag) ? "=" + kind(flag) : ""))
                .collect(joining(" "));
        String operand = command.positionalParameters().stream()
                .map(CompletionScripts::kind)
                .findFirst()
                .orElse("none");
        return command.name() + ") flags=" + quoted(flags) + " operand=" + operand + " ;;";
    }

    private static String zshCase(CommandSpec command) {
        Stream<String> flags = flags(command)
                .map(flag -> (flag.isMultiValue() ? "*" : "") + flag.longestName() + (takesValue(flag) ? "=" : "") + "["
                        + escaped(String.join(" ", flag.description())) + "]"
                        + (takesValue(flag) ? zshValue(flag) : ""));
        Stream<String> operands = command.positionalParameters().stream()
                .map(operand -> (operand.isMultiValue() ? "*" : "") + zshValue(operand));
        return Stream.concat(flags, operands)
                .map(spec -> "\n            " + quoted(spec))
                .collect(joining("", command.name() + ") specs=(", ") ;;"));
    }

    private static String zshValue(ArgSpec argument) {
        String action = switch (kind(argument)) {
            case "file" -> "_files";
            case "folder" -> "_files -/";
            case "shell" -> "(bash zsh)";
            case "none" -> " ";
            default -> "_ravine_" + kind(argument);
        };
        return ":" + argument.paramLabel().replace(":", "\\:") + ":" + action;
    }

    private static Stream<OptionSpec> flags(CommandSpec command) {
        return command.options().stream().filter(flag -> !flag.hidden());
    }

    private static boolean takesValue(OptionSpec flag) {
        return flag.arity().max() > 0;
    }

    /** What an argument takes, in the templates' words. Its label in the help says so. */
    private static String kind(ArgSpec argument) {
        String label = argument.paramLabel();
        return switch (label) {
            case "DIR" -> "folder";
            case "SHELL" -> "shell";
            case "KEY=VALUE" -> "setting";
            case "ID[:METHOD]" -> "solver";
            case "ID[:METHOD][/KEY=VALUE]" -> "solvers";
            default -> label.startsWith("FILE") || argument.isPositional() ? "file" : "none";
        };
    }

    private static String escaped(String description) {
        return description.replaceAll("[\\[\\]:\\\\]", "\\\\$0");
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
