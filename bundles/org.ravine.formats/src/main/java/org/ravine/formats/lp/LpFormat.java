package org.ravine.formats.lp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.formats.matrix.Output;
import org.ravine.formats.matrix.ReadOptions;
import org.ravine.formats.text.Characters;
import org.ravine.formats.text.Warnings;

/** The CPLEX LP format as a service. */
@Component
public final class LpFormat implements ModelFormat {
    static final ReadOptions COMMON = ReadOptions.of("lp");
    private static final Option<String> NAMES = Option.choice(
            "lp.names",
            List.of("ascii", "unicode"),
            "the letters that written names keep; HiGHS reads unicode, and GLPK does not");

    /** The first line of a file that CPLEX wrote. */
    private static final Pattern DECLARED_ENCODING = Pattern.compile("\\\\ENCODING=(\\p{Alnum}[\\w-]*)");

    private static final int HEAD_LENGTH = 64;

    @Override
    public String id() {
        return "lp";
    }

    @Override
    public List<String> extensions() {
        return List.of("lp");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COMMON.encoding(), NAMES, COMMON.maxSize());
    }

    @Override
    public Problem read(Source model, List<Source> data, Options options, Monitor monitor) throws IOException {
        COMMON.requireNoData(data);
        try (Characters text = new Characters(model, encoding(model, options), monitor)) {
            Warnings warnings = new Warnings();
            Problem problem = new LpReader(new Tokens(new Lexer(model.name(), text, options), warnings)).read();
            warnings.sendTo(monitor);
            return problem;
        }
    }

    /** The option comes first, then what the file declares, provided that the declaration itself is so encoded. */
    private static Charset encoding(Source model, Options options) throws IOException {
        if (!options.settings().containsKey(COMMON.encoding().key())) {
            try (InputStream in = model.open()) {
                byte[] head = in.readNBytes(HEAD_LENGTH);
                Matcher declared = DECLARED_ENCODING.matcher(new String(head, ISO_8859_1));
                if (declared.lookingAt()
                        && Charset.isSupported(declared.group(1))
                        && new String(head, declared.group(1)).startsWith(declared.group())) {
                    return Charset.forName(declared.group(1));
                }
            }
        }
        return COMMON.charset(options);
    }

    @Override
    public void write(Problem problem, OutputStream out, Options options, Monitor monitor) throws IOException {
        Output text = new Output(out, monitor);
        new LpWriter(problem, text, new LpSpelling(options.get(NAMES).equals("unicode")), monitor).write();
        text.flush();
    }
}
