package org.ravine.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int TRIES = 2000;
    private static final List<String> WORDS = List.of(
            "1e308",
            "-1e308",
            "1e999",
            "1e20",
            "-1e30",
            "inf",
            "-inf",
            "nan",
            "0",
            "1e-320",
            "$",
            "*",
            "^",
            "[",
            "]",
            "/",
            ":",
            "<=",
            ">=",
            "=",
            "-",
            "\\",
            "\n",
            "\r",
            "\nEnd\n",
            "\nBounds\n",
            "\nst\n",
            "\nmin\n",
            "free",
            "\nQMATRIX\n",
            "\nQSECTION\n",
            "\nQSECTION profit\n",
            "\nOBJNAME\n",
            "\nRANGES\n",
            "\nENDATA\n",
            "'MARKER'");

    @ParameterizedTest
    @ValueSource(strings = {"dairy.lp", "dairy.qps", "ovens.mps"})
    void aDamagedFileGivesAModelOrALocatedError(String file) {
        String sample = new String(FormatText.sample(file), ISO_8859_1);
        Random random = new Random(1);
        int models = 0;
        for (int k = 0; k < TRIES; k++) {
            String damaged = damage(sample, random);
            models += assertDoesNotThrow(() -> reads(file, damaged), damaged) ? 1 : 0;
        }
        // Damage that is always or never fatal would leave most of a reader untried.
        assertThat(models).isBetween(TRIES / 50, TRIES / 2);
    }

    private static boolean reads(String file, String text) throws IOException {
        Problem problem;
        try {
            problem = FormatText.of(file).read(text.getBytes(ISO_8859_1));
        } catch (InputException e) {
            SourcePosition place = e.position().orElseThrow();
            assertThat(place.line())
                    .isBetween(text.isEmpty() ? 0 : 1, (int) text.lines().count() + 1);
            assertThat(place.column() > 0).isEqualTo(file.endsWith(".lp"));
            assertThat(e.getMessage()).doesNotContainPattern("\\p{Cc}");
            return false;
        }
        assertThat(problem.columns()).isLessThan(20);
        return true;
    }

    /** Works on bytes, words or lines, so that some damage gets past the lexer. */
    private static String damage(String sample, Random random) {
        String text = sample;
        for (int times = 1 + random.nextInt(3); times > 0 && !text.isEmpty(); times--) {
            String boundary = List.of("", "(?<=\\s)(?=\\S)", "(?<=\\n)").get(random.nextInt(3));
            List<String> pieces = new ArrayList<>(List.of(text.split(boundary)));
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(12)) {
                case 0 -> pieces.subList(at, pieces.size()).clear();
                case 1 -> pieces.set(at, String.valueOf((char) random.nextInt(256)));
                case 2, 3 -> pieces.remove(at);
                case 4, 5 -> pieces.add(at, other);
                case 6, 7 -> pieces.set(at, other);
                case 8 -> pieces.add(at, pieces.get(at));
                default -> pieces.set(at, WORDS.get(random.nextInt(WORDS.size())) + " ");
            }
            text = String.join("", pieces);
        }
        return text;
    }
}
