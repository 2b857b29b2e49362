package org.ravine.language.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.language.parse.Parser;
import org.ravine.language.print.ModelPrinter;
import org.ravine.model.Model;
import org.ravine.model.document.Nodes;
import org.ravine.model.expand.Settings;

/** GNU MathProg, with the part of AMPL that nonlinear models need. */
@Component(service = ModelFormat.class)
public final class MathProgFormat extends AlgebraicFormat {
    @Override
    public String id() {
        return "mathprog";
    }

    @Override
    public List<String> extensions() {
        return List.of("mod", "gmpl");
    }

    @Override
    public List<Option<?>> options() {
        return Settings.ALL;
    }

    @Override
    Parser begin(Source model, Options options, Monitor monitor) throws IOException {
        Parser parser = new Parser(Nodes.FACTORY.createModel(), monitor);
        parser.model()
                .setName(model.name().replaceAll("(?is)^.*[/\\\\]|\\.(mod|gmpl)(\\.gz)?$|[\\x00-\\x1f\\x{fffd}]", ""));
        parser.readModel(text(model, options, monitor));
        return parser;
    }

    @Override
    void store(Model model, OutputStream out) throws IOException {
        out.write(ModelPrinter.print(model).getBytes(UTF_8));
    }
}
