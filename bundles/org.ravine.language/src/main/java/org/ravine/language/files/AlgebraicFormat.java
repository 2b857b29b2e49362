package org.ravine.language.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.formats.text.TextFile;
import org.ravine.language.parse.Parser;
import org.ravine.model.Model;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.source.SourceText;
import org.ravine.tables.Query;

/** What MathProg and XMI files share: data files in MathProg, and a document that is expanded on demand. */
abstract class AlgebraicFormat implements ModelFormat {
    /** Reads the model's own file, and returns the parser that goes on with its data. */
    abstract Parser begin(Source model, Options options, Monitor monitor) throws IOException;

    abstract void store(Model model, OutputStream out) throws IOException;

    static SourceText text(Source file, Options options, Monitor monitor) throws IOException {
        return new SourceText(
                file.name(), TextFile.read(file, options.get(Query.ENCODING), Query.ENCODING.key(), monitor));
    }

    @Override
    public final Document open(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        Parser parser = begin(model, options, monitor);
        for (Source file : data) {
            if (file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|xlsx)")) {
                throw new InputException(
                        new SourcePosition(file.name(), 0, 0), "a table is read by a table statement in the model");
            }
            parser.readData(text(file, options, monitor));
        }
        parser.dropReplacedData();
        return new ModelDocument(parser.model(), parser.findings(), model, options, monitor);
    }

    @Override
    public final Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        return open(model, data, options, monitor).problem();
    }

    @Override
    public final void save(Document document, OutputStream out, Options options, Monitor monitor) throws IOException {
        store(ModelDocument.modelOf(document, monitor), out);
    }

    @Override
    public final void write(Problem problem, OutputStream out, Options options, Monitor monitor) throws IOException {
        save(() -> problem, out, options, monitor);
    }
}
