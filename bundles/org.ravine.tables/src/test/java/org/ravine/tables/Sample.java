package org.ravine.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;

/** A file in memory, which keeps the warnings of its reading. */
final class Sample implements ModelFormat.Source, Monitor {
    static final Cell EMPTY = new Cell.Empty();

    final byte[] bytes;
    final List<String> warnings = new ArrayList<>();

    Sample(byte[] bytes) {
        this.bytes = bytes;
    }

    Sample(String text) {
        this(text.getBytes(UTF_8));
    }

    static Sample csv(Sheet sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Tables.writeCsv(sheet, out);
        return new Sample(out.toByteArray());
    }

    static Sample xlsx(Sheet... sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Tables.writeXlsx(List.of(sheets), out);
        return new Sample(out.toByteArray());
    }

    /** A name that ends in # is a numeric field. */
    static Query query(String... fields) {
        return Query.of(Stream.of(fields)
                .map(field -> new Field(field.replace("#", ""), field.endsWith("#")))
                .toList());
    }

    static List<Cell> row(Object... values) {
        return Stream.of(values).map(Sample::cell).toList();
    }

    private static Cell cell(Object value) {
        if (value instanceof Number number) {
            return new Cell.Number(number.doubleValue());
        }
        return value instanceof String text ? new Cell.Text(text) : (Cell) value;
    }

    List<List<Cell>> read(String... fields) throws IOException {
        return read(query(fields));
    }

    List<List<Cell>> read(Query query) throws IOException {
        return Tables.read(this, query, this).stream().map(Row::cells).toList();
    }

    @Override
    public String name() {
        return "t";
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
