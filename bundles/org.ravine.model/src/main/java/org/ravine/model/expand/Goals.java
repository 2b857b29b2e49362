package org.ravine.model.expand;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Sense;
import org.ravine.model.Direction;
import org.ravine.model.Objective;
import org.ravine.model.algebra.Sum;
import org.ravine.model.analysis.Spelling;
import org.ravine.model.values.Members;

/**
 * Chooses the function to optimize. If the options choose it, the other objectives become rows, so that the result
 * shows their values. Such a row is free unless it is given a range.
 */
final class Goals {
    private static final Pattern ENTRY =
            Pattern.compile("\\s*+((?:[^,=\\[]++|\\[(?:[^]']++|'[^']*+')*+])++)=([^,]*+)(?:,|$)");

    final String name;
    final Sense sense;
    final Sum function;

    private final Context context;
    private final List<Goal> goals = new ArrayList<>();

    /** One member of an objective. */
    private record Goal(FunctionEntity entity, int entry, String name, Sense sense, Sum function) {}

    /** One NAME=VALUE of an option, for one of the members that the name stands for. */
    private record Setting(Goal goal, String value) {}

    Goals(Context context, Options options) {
        this.context = context;
        for (FunctionEntity entity : context.entities(FunctionEntity.class)) {
            if (entity.declaration instanceof Objective objective) {
                Sense own = objective.getDirection() == Direction.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
                Members members = entity.members();
                for (int k = 0; k < members.size(); k++) {
                    long[] key = members.get(k);
                    goals.add(new Goal(entity, k, entity.name(key), own, entity.function(key, objective)));
                }
            }
        }
        String wanted = options.get(Settings.OBJECTIVE);
        List<Setting> weights = settings(Settings.WEIGHTS, options);
        if (!weights.isEmpty() && !wanted.isEmpty()) {
            throw new InputException(
                    "set " + Settings.OBJECTIVE.key() + " or " + Settings.WEIGHTS.key() + ", not both");
        }
        Goal chosen = null;
        if (weights.isEmpty()) {
            chosen = (wanted.isEmpty() ? goals : named(wanted, Settings.OBJECTIVE))
                    .stream().findFirst().orElse(null);
            name = chosen == null ? unused("objective") : chosen.name();
            sense = chosen == null ? Sense.MINIMIZE : chosen.sense();
            function = chosen == null ? Sum.of(0) : chosen.function();
        } else {
            name = unused("weighted");
            sense = weights.get(0).goal().sense();
            function = weighted(weights, sense);
        }
        List<Setting> ranges = settings(Settings.RANGES, options);
        if (!wanted.isEmpty() || !weights.isEmpty() || !ranges.isEmpty()) {
            addRows(chosen, ranges);
        }
    }

    private String unused(String word) {
        return context.analysis.names().declaration(word) == null ? word : unused(word + "_");
    }

    /** An objective of the other sense is subtracted, so that a positive weight always asks for more of its good. */
    private static Sum weighted(List<Setting> weights, Sense sense) {
        Sum.Builder sum = new Sum.Builder();
        for (Setting setting : weights) {
            double weight = number(setting.value(), Settings.WEIGHTS);
            sum.add(
                    setting.goal().sense() == sense ? weight : -weight,
                    setting.goal().function());
        }
        return sum.build();
    }

    private void addRows(@Nullable Goal chosen, List<Setting> ranges) {
        Map<String, String> rangeOf = new HashMap<>();
        ranges.forEach(range -> rangeOf.put(range.goal().name(), range.value()));
        for (Goal goal : goals) {
            String range = rangeOf.get(goal.name());
            boolean isChosen = goal.equals(chosen);
            if (isChosen && range != null) {
                throw new InputException(Settings.RANGES.key() + ": " + name + " is being optimized; choose another by "
                        + Settings.OBJECTIVE.key());
            } else if (!isChosen && (range != null || goal.function().isLinear())) {
                addRow(goal, range == null ? ".." : range);
            }
        }
    }

    private void addRow(Goal goal, String range) {
        int dots = range.indexOf("..");
        if (dots < 0) {
            throw new InputException(Settings.RANGES.key() + " takes NAME=LOW..HIGH, with either limit left out");
        }
        String low = range.substring(0, dots);
        String high = range.substring(dots + 2);
        double constant = goal.function().constant();
        int row = context.rows.add(
                goal.function(),
                low.isBlank() ? NEGATIVE_INFINITY : number(low, Settings.RANGES) - constant,
                high.isBlank() ? POSITIVE_INFINITY : number(high, Settings.RANGES) - constant);
        goal.entity().lines.add(goal.entity().generated(goal.entry()), row);
    }

    private static double number(String text, Option<String> option) {
        return Option.number(option.key(), 0, -1e100, 1e100, "").parse(text.strip());
    }

    private List<Setting> settings(Option<String> option, Options options) {
        String text = options.get(option).strip();
        List<Setting> settings = new ArrayList<>();
        Matcher entry = ENTRY.matcher(text);
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt()) {
                throw new InputException(
                        option.key() + " takes NAME=VALUE,NAME=VALUE, not '" + text.substring(at) + "'");
            }
            named(entry.group(1).strip(), option).forEach(goal -> settings.add(new Setting(goal, entry.group(2))));
        }
        return settings;
    }

    /** The name of an array stands for all its members. */
    private List<Goal> named(String word, Option<String> option) {
        List<Goal> found = goals.stream()
                .filter(goal -> goal.name().equals(word)
                        || goal.entity().declaration.getName().equals(word))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(option.key() + ": no objective is called '" + word + "'"
                    + Spelling.hint(word, goals.stream().map(Goal::name)));
        }
        return found;
    }
}
