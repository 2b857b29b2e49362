package org.ravine.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource({
        "m.mod,a.csv,a.csv",
        "m.mod,./t//a.csv,t/a.csv",
        "x/m.mod,../a.csv,a.csv",
        "x/m.mod,t\\a.csv,x/t/a.csv",
        "m.mod,..a,..a"
    })
    void aNameIsFoundFromItsModel(String model, String name, String plain) {
        assertThat(FileNames.resolve(model, name)).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a", "../a", "t/../../a", "..\\a", "C:\\a", "\\\\host\\a", "", ".", "a\nb", "a\0"})
    void aNameThatLeadsOutOrNowhereIsRefused(String name) {
        assertThatThrownBy(() -> FileNames.resolve("m.mod", name)).isInstanceOf(InputException.class);
    }
}
