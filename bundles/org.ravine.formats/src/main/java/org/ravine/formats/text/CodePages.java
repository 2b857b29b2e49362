package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells a legacy code page by which of them turns a file's words into the most natural ones. */
final class CodePages {
    private static final int MOST_WORDS = 500;
    private static final int LONGEST_WORD = 40;
    private static final int MOST_READINGS = 3;

    /** By how much the best page must beat every page that reads the words otherwise. */
    private static final int MARGIN = 3;

    /** Text that costs more for each of its bytes beyond ASCII is in no page that is known here. */
    private static final double NATURAL = 2;

    /** The rarer a page is in users' files, the higher its handicap. */
    private static final List<Page> PAGES = List.of(
            new Page("windows-1252", 0, Spelling.WESTERN),
            new Page("windows-1250", 3, Spelling.CENTRAL),
            new Page("windows-1251", 1, Spelling.CYRILLIC),
            new Page("windows-1253", 4, Spelling.GREEK),
            new Page("windows-1254", 3, Spelling.TURKISH),
            new Page("windows-1255", 3, Spelling.HEBREW),
            new Page("windows-1256", 5, Spelling.ARABIC),
            new Page("windows-1257", 3, Spelling.BALTIC),
            new Page("x-windows-874", 5, Spelling.THAI),
            new Page("ISO-8859-5", 6, Spelling.CYRILLIC),
            new Page("ISO-8859-2", 6, Spelling.CENTRAL),
            new Page("KOI8-R", 6, Spelling.CYRILLIC),
            new Page("IBM866", 6, Spelling.CYRILLIC),
            new Page("IBM850", 6, Spelling.WESTERN),
            new Page("x-MacRoman", 6, Spelling.WESTERN));

    private record Page(String name, int handicap, Spelling spelling) {}

    private record Trial(Charset charset, List<String> words, int handicap, int cost) {
        int total() {
            return handicap + cost;
        }
    }

    /** A page, with a word of the file as that page has it. */
    record Reading(Charset charset, String example) {}

    private CodePages() {}

    /** One page if it is clear, several that read the file differently if it is ambiguous, or none. */
    static List<Reading> likely(byte[] bytes) {
        List<byte[]> words = words(bytes);
        List<Trial> trials = PAGES.stream()
                // A Java runtime may be built without the rarer charsets.
                .filter(page -> Charset.isSupported(page.name))
                .map(page -> trial(page, words))
                .sorted(Comparator.comparingInt(Trial::total))
                .toList();
        Trial best = trials.get(0);
        long high = String.join("", best.words).chars().filter(c -> c >= 0x80).count();
        if (words.isEmpty() || best.cost > NATURAL * high) {
            return List.of();
        }
        List<Trial> rivals = new ArrayList<>();
        for (Trial trial : trials) {
            if (trial.total() < best.total() + MARGIN
                    && rivals.stream().noneMatch(rival -> rival.words.equals(trial.words))) {
                rivals.add(trial);
            }
        }
        int example = rivals.size() == 1 ? 0 : firstDifference(best.words, rivals.get(1).words);
        return rivals.stream()
                .limit(MOST_READINGS)
                .map(trial ->
                        new Reading(trial.charset, trial.words.get(example).replaceAll("\\p{Cc}", "?")))
                .toList();
    }

    private static Trial trial(Page page, List<byte[]> words) {
        Charset charset = Charset.forName(page.name);
        List<String> decoded =
                words.stream().map(word -> new String(word, charset)).toList();
        return new Trial(
                charset,
                decoded,
                page.handicap,
                decoded.stream().mapToInt(page.spelling::cost).sum());
    }

    private static int firstDifference(List<String> some, List<String> others) {
        int index = 0;
        while (some.get(index).equals(others.get(index))) {
            index++;
        }
        return index;
    }

    /** The first words with a byte beyond ASCII, each once, because a repeated name is no further evidence. */
    private static List<byte[]> words(byte[] bytes) {
        Set<String> words = new LinkedHashSet<>();
        int start = 0;
        boolean high = false;
        for (int at = 0; at <= bytes.length && words.size() < MOST_WORDS; at++) {
            if (at < bytes.length && (bytes[at] < 0 || Character.isLetter(bytes[at]))) {
                high |= bytes[at] < 0;
                continue;
            }
            if (high) {
                words.add(new String(bytes, start, Math.min(at - start, LONGEST_WORD), ISO_8859_1));
            }
            start = at + 1;
            high = false;
        }
        return words.stream().map(word -> word.getBytes(ISO_8859_1)).toList();
    }
}
