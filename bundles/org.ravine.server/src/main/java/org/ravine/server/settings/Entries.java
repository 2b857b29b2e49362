package org.ravine.server.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ravine.api.InputException;
import org.ravine.api.Option;

/** Keys with values as text. Each reader takes its own, and what is left over was misspelt. */
public final class Entries {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,9})?)([a-z]?)");
    private static final Map<String, Long> BYTES = Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30);
    private static final Map<String, Long> MILLISECONDS =
            Map.of("", 1000L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

    /** As good as no bound, and a time of this many milliseconds still fits a long in nanoseconds. */
    private static final double MOST = 4e12;

    private final Map<String, String> left;
    private final List<String> known = new ArrayList<>();

    public Entries(Map<String, String> given) {
        left = new TreeMap<>(given);
    }

    public Optional<String> text(String key) {
        known.add(key);
        return Optional.ofNullable(left.remove(key));
    }

    public Optional<Integer> whole(String key, int least, int most) {
        return text(key).map(Option.integer(key, least, least, most, "")::parse);
    }

    Optional<Path> file(String key) {
        return text(key).map(name -> {
            if (name.isEmpty() || name.contains("\0")) {
                throw new InputException(key + " must name a file or a folder");
            }
            return Path.of(name);
        });
    }

    Optional<Long> bytes(String key) {
        return amount(key, BYTES, "a size such as 500k, 64m or 2g");
    }

    Optional<Duration> time(String key) {
        return amount(key, MILLISECONDS, "a time such as 30s, 10m, 12h or 7d").map(Duration::ofMillis);
    }

    private Optional<Long> amount(String key, Map<String, Long> units, String form) {
        return text(key).map(text -> {
            Matcher parts = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
            double amount =
                    parts.matches() ? Double.parseDouble(parts.group(1)) * units.getOrDefault(parts.group(2), 0L) : 0;
            if (amount < 1) {
                throw new InputException(key + " must be " + form + ", not '" + text + "'");
            }
            return (long) Math.min(amount, MOST);
        });
    }

    /**
     * Refuses what nothing has taken.
     *
     * @throws InputException if there is any
     */
    public void requireNoMore(String noun) {
        if (!left.isEmpty()) {
            throw new InputException(
                    "there is no " + noun + " '" + left.keySet().iterator().next() + "'; there are "
                            + known.stream().sorted().collect(Collectors.joining(", ")));
        }
    }
}
