package org.ravine.formats.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.formats.matrix.Output;
import org.ravine.formats.matrix.ReadOptions;

/** The MPS format as a service. QPS is MPS with a quadratic section, and either ending may have one. */
@Component
public final class MpsFormat implements ModelFormat {
    static final ReadOptions COMMON = ReadOptions.of("mps");
    static final Option<String> READ = Option.choice(
            "mps.read", List.of("auto", "free", "fixed"), "the layout to read; auto tries free, then fixed");
    static final Option<String> WRITE = Option.choice(
            "mps.write",
            List.of("free", "fixed"),
            "the layout to write; fixed holds names of 8 characters and numbers of 12");
    static final Option<String> DUPLICATES = Option.choice(
            "mps.duplicates",
            List.of("error", "first"),
            "what to do when a coefficient, right-hand side or range is given twice");
    static final Option<String> RHS = Option.text("mps.rhs", "", "the RHS set to use, if not the first; * merges all");
    static final Option<String> RANGES =
            Option.text("mps.ranges", "", "the RANGES set to use, if not the first; * merges all");
    static final Option<String> BOUNDS =
            Option.text("mps.bounds", "", "the BOUNDS set to use, if not the first; * merges all");
    private static final Pattern SMPS_PART = Pattern.compile("(?i).*\\.(time?|sto|stoch?)(\\.gz)?");

    @Override
    public String id() {
        return "mps";
    }

    @Override
    public List<String> extensions() {
        return List.of("mps", "qps");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(READ, WRITE, COMMON.encoding(), DUPLICATES, RHS, RANGES, BOUNDS, COMMON.maxSize());
    }

    @Override
    public Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        if (data.stream().anyMatch(file -> SMPS_PART.matcher(file.name()).matches())) {
            throw new InputException(
                    new SourcePosition(model.name(), 0, 0),
                    "to be the core of an SMPS model, this file must end in .cor, or be listed in a .smps file");
        }
        COMMON.requireNoData(data);
        return MpsModel.read(model, options, monitor).problem();
    }

    @Override
    public void write(Problem problem, OutputStream out, Options options, Monitor monitor) throws IOException {
        Output text = new Output(out, monitor);
        new MpsWriter(problem, text, options.get(WRITE).equals("fixed"), monitor).write();
        text.flush();
    }
}
