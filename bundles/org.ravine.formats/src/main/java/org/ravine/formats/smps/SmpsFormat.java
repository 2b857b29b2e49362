package org.ravine.formats.smps;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.formats.mps.Layouts;
import org.ravine.formats.mps.MpsModel;

/** The SMPS format as a service. The options {@code mps.*} apply to its three files too. */
@Component
public final class SmpsFormat implements ModelFormat {
    static final Option<String> PROBABILITIES = Option.choice(
            "smps.probabilities",
            List.of("check", "weights"),
            "whether probabilities must add up to about 1, or are weights with any sum");

    @Override
    public String id() {
        return "smps";
    }

    @Override
    public List<String> extensions() {
        return List.of("cor", "core", "smps");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PROBABILITIES);
    }

    @Override
    public Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        FileSet files = FileSet.of(model, data, options, monitor);
        Core core = new Core(
                MpsModel.read(files.core(), options, monitor), files.core().name());
        Stages stages = Layouts.read(files.time(), options, monitor, fields -> new TimeReader(fields, core).read());
        boolean weights = options.get(PROBABILITIES).equals("weights");
        Randomness randomness = Layouts.read(
                files.stoch(), options, monitor, fields -> new StochReader(fields, core, stages, weights).read());
        return new Split(core, stages, randomness).problem();
    }
}
