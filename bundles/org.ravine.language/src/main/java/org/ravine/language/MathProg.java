package org.ravine.language;

import java.util.Arrays;
import org.ravine.api.Monitor;
import org.ravine.language.parse.Parser;
import org.ravine.language.print.ModelPrinter;
import org.ravine.model.Model;
import org.ravine.model.analysis.Finding;
import org.ravine.model.document.Nodes;
import org.ravine.model.source.SourceText;

/** Parses and prints MathProg, for programs that work on the model itself. Files are read by the optimizer. */
public final class MathProg {
    private MathProg() {}

    /**
     * Parses a model and its data.
     *
     * @throws InputException with every syntax error
     */
    public static Model parse(SourceText model, SourceText... data) {
        Parser parser = new Parser(Nodes.FACTORY.createModel(), Monitor.NONE);
        parser.readModel(model);
        Arrays.stream(data).forEach(parser::readData);
        Finding.requireNoError(parser.findings());
        return parser.model();
    }

    /**
     * The text of a model, with its data and its comments.
     *
     * @throws InputException if the model is malformed
     */
    public static String print(Model model) {
        return ModelPrinter.print(model);
    }
}
