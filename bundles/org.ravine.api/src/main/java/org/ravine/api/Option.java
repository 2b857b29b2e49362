package org.ravine.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A typed setting that a solver, a format or the engine declares, and that users give as {@code KEY=VALUE}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** What sort of value an option takes, for a front end that builds a form. */
    public enum Kind {
        FLAG,
        INTEGER,
        NUMBER,
        CHOICE,
        TEXT,
        /** The id of a deployed {@link PenaltyFunction}. */
        PENALTY
    }

    private final String key;
    private final Kind kind;
    private final T defaultValue;
    private final String description;
    private final Domain<T> domain;

    private record Domain<T>(String text, List<String> choices, Function<String, Optional<T>> parser) {}

    private Option(String key, Kind kind, T defaultValue, String description, Domain<T> domain) {
        this.key = key;
        this.kind = kind;
        this.defaultValue = defaultValue;
        this.description = description;
        this.domain = domain;
    }

    /** An option that is {@code true} or {@code false}. */
    public static Option<Boolean> flag(String key, boolean defaultValue, String description) {
        Domain<String> words = oneOf(List.of("true", "false"));
        Function<String, Optional<Boolean>> parser =
                text -> words.parser().apply(text).map(Boolean::valueOf);
        return new Option<>(
                key, Kind.FLAG, defaultValue, description, new Domain<>(words.text(), words.choices(), parser));
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Option<Integer> integer(String key, int defaultValue, int least, int most, String description) {
        Function<String, Optional<Integer>> parser = text ->
                decimal(text, least, most).filter(v -> v == Math.rint(v)).map(Double::intValue);
        String range = "a whole number from " + least + " to " + most;
        return new Option<>(key, Kind.INTEGER, defaultValue, description, new Domain<>(range, List.of(), parser));
    }

    /** A number from {@code least} to {@code most}. */
    public static Option<Double> number(
            String key, double defaultValue, double least, double most, String description) {
        String range = "a number from " + least + " to " + most;
        return new Option<>(
                key,
                Kind.NUMBER,
                defaultValue,
                description,
                new Domain<>(range, List.of(), text -> decimal(text, least, most)));
    }

    /** One of some words, of which the first is the default. */
    public static Option<String> choice(String key, List<String> choices, String description) {
        return new Option<>(key, Kind.CHOICE, choices.get(0), description, oneOf(choices));
    }

    /** Any text. */
    public static Option<String> text(String key, String defaultValue, String description) {
        return new Option<>(key, Kind.TEXT, defaultValue, description, new Domain<>("text", List.of(), Optional::of));
    }

    /**
     * The option {@code penalty}. For a solver that declares it, the engine puts the deployed function of that
     * id into {@link Options#penalty()}, and cancels the solve if the function is withdrawn. The empty id asks for
     * no function.
     */
    public static Option<String> penalty(String defaultId) {
        return new Option<>(
                "penalty",
                Kind.PENALTY,
                defaultId,
                "the penalty function that shapes the path",
                new Domain<>("the id of a penalty function", List.of(), Optional::of));
    }

    private static Domain<String> oneOf(List<String> choices) {
        List<String> words = List.copyOf(choices);
        return new Domain<>(
                String.join(" or ", words),
                words,
                text -> words.stream().filter(text::equalsIgnoreCase).findFirst());
    }

    private static Optional<Double> decimal(String text, double least, double most) {
        try {
            return Optional.of(new BigDecimal(text).doubleValue()).filter(v -> least <= v && v <= most);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public String description() {
        return description;
    }

    /** The words that a flag or a choice takes; empty for other kinds. */
    public List<String> choices() {
        return domain.choices();
    }

    /**
     * The value that a text stands for.
     *
     * @throws InputException if it stands for none
     */
    public T parse(String text) {
        return domain.parser()
                .apply(text)
                .orElseThrow(() -> new InputException(key + " must be " + domain.text() + ", not '" + text + "'"));
    }
}
