package org.ravine.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static double parse(String text) {
        return Numbers.parse(text.toCharArray(), 0, text.length());
    }

    @ParameterizedTest
    @CsvSource({
        "1.,1",
        ".5,0.5",
        "-1.0D+1,-10",
        "+2d3,2000",
        "1E-2,0.01",
        "-Inf,-Infinity",
        "1e999,Infinity",
        "123456789012345678901234567890,1.2345678901234568E29"
    })
    void readsWhatFilesHold(String text, double value) {
        assertThat(parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "NaN", "1d", "1f", "0x1p3", "1,5", "1.2.3", "1e", "1e+", "e5", "--1", "1_000"})
    void refusesTheRest(String text) {
        assertThat(parse(text)).isNaN();
    }

    @Property(tries = 2000, seed = "1")
    void everyNumberSurvivesWriting(@ForAll long seed) {
        Random random = new Random(seed);
        double any = Double.longBitsToDouble(random.nextLong());
        double decimal = Double.parseDouble(random.nextInt() + "e" + (random.nextInt(60) - 30));
        for (double value : new double[] {Double.isFinite(any) ? any : 1, decimal}) {
            assertThat(parse(Numbers.format(value))).isEqualTo(value);
            assertThat(Numbers.format(value, 12)).hasSizeLessThanOrEqualTo(12);
        }
    }
}
