package org.ravine.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;

class TextFileTest implements Monitor {
    private final List<String> warnings = new ArrayList<>();
    private boolean stopped;

    private record Source(String name, InputStream open) implements ModelFormat.Source {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean shouldStop() {
        return stopped;
    }

    private String read(byte[] bytes, String encoding) throws IOException {
        return TextFile.read(new Source("f", new ByteArrayInputStream(bytes)), encoding, "x.encoding", this);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + "Город一;😀\r\nb\rc\r\r\nd\n\u001A").getBytes(Charset.forName(encoding));
            assertThat(read(bytes, "")).isEqualTo("Город一;😀\nb\nc\nd\n");
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | Zürich
            windows-1252 | São Paulo, Genève, España, Århus
            windows-1252 | 20 °C, 5 €, 3 m³
            windows-1251 | Москва
            windows-1251 | Київ, Харків, Львів
            windows-1250 | Łódź, Gdańsk, Białystok
            windows-1250 | Plzeň, Přerov, České Budějovice
            windows-1253 | Αθήνα, Θεσσαλονίκη, Πάτρα
            windows-1254 | İzmir, Eskişehir, Muğla, Aydın
            KOI8-R       | Москва, Казань, Пермь
            IBM866       | Москва, Казань, Пермь
            IBM850       | Zürich, Köln, Genève
            """)
    void clearCodePageIsTakenWithAWarning(String page, String words) throws IOException {
        String text = "city\n" + words + "\n";
        assertThat(read(text.getBytes(Charset.forName(page)), "")).isEqualTo(text);
        assertThat(warnings).singleElement().asString().startsWith("f:2:").contains("read as " + page, "x.encoding");
    }

    @Test
    void ambiguousCodePageIsNotGuessed() throws IOException {
        byte[] bytes = "a\nCovilhã\n".getBytes(ISO_8859_1);
        assertThat(read(bytes, "")).isEqualTo("a\nCovilh\uFFFD\n");
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("f:2:")
                .contains("'Covilhã' in windows-1252", "'Covilhă' in windows-1250", "x.encoding");
        assertThat(read(bytes, "windows-1250")).isEqualTo("a\nCovilhă\n");
        assertThat(warnings).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "GBK", "EUC-KR"})
    void unknownCodePageIsNotGuessed(String page) throws IOException {
        assertThat(read("東京,大阪,名古屋,福岡".getBytes(Charset.forName(page)), "")).contains("\uFFFD");
        assertThat(warnings).singleElement().asString().contains("x.encoding");
    }

    @Test
    void strayByteLeavesTheRestOfUtf8Intact() throws IOException {
        byte[] bytes = "set Köln;\n# caf?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        assertThat(read(bytes, "")).isEqualTo("set Köln;\n# caf\uFFFD\n");
        assertThat(warnings).singleElement().asString().startsWith("f:2:");
    }

    @Test
    void fileThatShowsItsEncodingWinsOverTheOption() throws IOException {
        assertThat(read("\uFEFFКиев".getBytes(UTF_8), "windows-1251")).isEqualTo("Киев");
        assertThat(read("abc".getBytes(UTF_8), "UTF-16")).isEqualTo("abc");
        assertThat(warnings).isEmpty();
        assertThat(read("Киев".getBytes(UTF_8), "windows-1251")).isEqualTo("Киев");
        assertThat(warnings).singleElement().asString().contains("valid UTF-8");
    }

    @Test
    void shortFilesAreRead() throws IOException {
        assertThat(read(new byte[0], "")).isEmpty();
        assertThat(read("\uFEFF".getBytes(UTF_8), "")).isEmpty();
        assertThat(read(new byte[] {'a'}, "")).isEqualTo("a");
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read(new byte[0], "no such"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("x.encoding");
        assertThatThrownBy(() -> read("one\ntwo\0three".getBytes(UTF_8), ""))
                .hasMessageStartingWith("f:2: there is a zero byte");
        stopped = true;
        assertThatThrownBy(() -> read(new byte[1], "")).isInstanceOf(CancellationException.class);
    }

    @Test
    void endlessFileIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> TextFile.read(new Source("f", endless), "", "x.encoding", this))
                .hasMessage("f: the file is larger than the limit of 256 MB");
    }
}
