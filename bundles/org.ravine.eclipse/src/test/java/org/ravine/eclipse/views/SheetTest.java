package org.ravine.eclipse.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.report.Section;

class SheetTest {
    private static final List<List<String>> LINES = List.of(
            List.of("ship[York,2]", "10"),
            List.of("ship[Leeds,1]", ""),
            List.of("stock[York]", "-inf"),
            List.of("ship[York,1]", "9"),
            List.of("idle", "1e-8"));
    private static final Section SECTION = new Section(
            Section.Topic.PLAN, "", "", "lr", List.of("Name", "Value"), 5, LINES::get, List.of(0, 3), List.of());

    @Test
    void aFilterIgnoresCaseAndTakesBracketsAsTheyAre() {
        assertThat(lines("[york", false, -1, false)).containsExactly(0, 2, 3);
        assertThat(lines("ship*1]", false, -1, false)).containsExactly(1, 3);
        assertThat(lines("york*ship", false, -1, false)).isEmpty();
        assertThat(lines("york", true, -1, false)).containsExactly(0, 3);
    }

    @Test
    void numbersSortByValueWithBlanksLast() {
        assertThat(lines("", false, 1, false)).containsExactly(2, 4, 3, 0, 1);
        assertThat(lines("", false, 1, true)).containsExactly(0, 3, 4, 2, 1);
        assertThat(lines("", false, 0, false)).containsExactly(4, 1, 3, 0, 2);
    }

    private static int[] lines(String filter, boolean withoutZeros, int column, boolean descending) {
        return Sheet.lines(SECTION, new Sheet.Query(filter, withoutZeros, column, descending), Monitor.NONE);
    }
}
