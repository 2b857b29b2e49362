package org.ravine.model.embed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.ravine.api.Document;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.model.Model;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.document.Xmi;

/** What can be done with a whole model. None of it changes the model, or closes a stream that is written. */
public final class Models {
    private Models() {}

    /**
     * Expands a model with its data.
     *
     * @throws InputException with every error that the model has
     */
    public static Problem compile(Model model) {
        return open(model, Options.defaults(), Monitor.NONE).problem();
    }

    /** A model as a document, which reaches no files. Do not change the model while the document is in use. */
    public static Document open(Model model, Options options, Monitor monitor) {
        return new ModelDocument(model, List.of(), null, options, monitor);
    }

    /**
     * Writes XMI.
     *
     * @throws InputException if the model is malformed
     */
    public static void save(Model model, OutputStream out) throws IOException {
        Xmi.save(model, out);
    }

    /**
     * Reads XMI, and nothing that it refers to.
     *
     * @param name the file, for messages
     * @throws InputException if it holds no model
     */
    public static Model load(String name, InputStream in) throws IOException {
        return Xmi.load(name, in);
    }
}
