package org.ravine.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    /** What a small gzip file can unpack to, for all that a reader can tell. */
    private static InputStream endless(String head, String repeated) {
        byte[] start = head.replace('|', '\n').getBytes(UTF_8);
        byte[] cycle = repeated.replace('|', '\n').getBytes(UTF_8);
        return new InputStream() {
            private int at = -start.length;

            @Override
            public int read() {
                at = at == cycle.length ? 0 : at;
                return at < 0 ? start[start.length + at++] : cycle[at++];
            }
        };
    }

    @ParameterizedTest
    @CsvSource({
        "m.lp,min x,' ',too long for what it says",
        "m.lp,min x \\,remark,too long for what it says",
        "m.lp,min x|Bounds|,x <= 1000000000000|,too long for what it says",
        "m.lp,'min ',x,longer than 4096",
        "m.lp,'min ',1,longer than 4096",
        "m.mps,ROWS|,x,line is longer",
        "m.mps,ROWS|,* a remark of some length|,too long for what it says",
        "m.mps,ROWS|ENDATA|,some_words_after_the_end_of_the_model|,too long for what it says"
    })
    void anEndlessFileIsRefused(String file, String head, String repeated, String cause) {
        assertThatThrownBy(() -> FormatText.of(file).read(() -> endless(head, repeated)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"m.lp,min %s|End", "m.mps,ROWS| N c|COLUMNS| %s c 1|ENDATA"})
    void aNameHasUpTo4096Characters(String file, String model) {
        String name = "x".repeat(4096);
        assertThat(FormatText.of(file)
                        .read(model.formatted(name))
                        .columnLabels()
                        .name(0))
                .isEqualTo(name);
        assertThatThrownBy(() -> FormatText.of(file).read(model.formatted(name + "x")))
                .hasMessageContaining("longer than 4096");
    }

    /** The model has 5 rows, 6 columns, 6 costs, 14 entries in its matrix and 3 in Q. */
    @ParameterizedTest
    @CsvSource({"dairy.lp,lp.max-size", "dairy.qps,mps.max-size"})
    void theSizeOfAModelIsLimited(String file, String key) {
        byte[] bytes = FormatText.sample(file);
        assertThat(FormatText.of(file).with(key, "34").read(bytes).rows()).isEqualTo(5);
        assertThatThrownBy(() -> FormatText.of(file).with(key, "33").read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("more than 33", key);
    }

    @Test
    void aLineOfLpMayHaveAnyLength() {
        String objective =
                IntStream.range(0, 150_000).mapToObj(j -> j + " x" + j).collect(Collectors.joining(" + "));
        assertThat(objective.length()).isGreaterThan(1 << 21);
        assertThat(FormatText.lp().read("min " + objective + "|End").cost().toArray())
                .isEqualTo(IntStream.range(0, 150_000).asDoubleStream().toArray());
    }
}
