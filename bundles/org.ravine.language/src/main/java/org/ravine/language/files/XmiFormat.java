package org.ravine.language.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.language.parse.Parser;
import org.ravine.model.Model;
import org.ravine.model.document.Xmi;

/** The EMF model itself, with its data. The options of MathProg apply to it too. */
@Component(service = ModelFormat.class)
public final class XmiFormat extends AlgebraicFormat {
    @Override
    public String id() {
        return "xmi";
    }

    @Override
    public List<String> extensions() {
        return List.of("xmi");
    }

    @Override
    Parser begin(Source model, Options options, Monitor monitor) throws IOException {
        try (InputStream in = model.open()) {
            return new Parser(Xmi.load(model.name(), in), monitor);
        }
    }

    @Override
    void store(Model model, OutputStream out) throws IOException {
        Xmi.save(model, out);
    }
}
