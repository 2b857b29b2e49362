package org.ravine.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class LineIndexTest {
    private static final Pattern ENDING = Pattern.compile("\r\n|\r|\n");

    @Property(tries = 300, seed = "1")
    void aLineStartsAfterEachEnding(@ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 9) String text) {
        LineIndex lines = new LineIndex(text);
        assertThat(IntStream.range(1, lines.count()).mapToObj(lines::start).toList())
                .isEqualTo(ENDING.matcher(text).results().map(MatchResult::end).toList());
    }
}
