import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;

/**
 * Shows formats.py what Ravine reads, past any writer and in one JVM. A line of input is a JSON list of files: the
 * first is read, and written to the others. The answer is a line of JSON with the model or the refusal.
 */
public final class ReadModels {
    private ReadModels() {}

    public static void main(String[] arguments) throws IOException {
        Optimizer optimizer = Optimizer.load();
        Gson gson = new GsonBuilder().serializeSpecialFloatingPointValues().create();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.println(gson.toJson(answer(optimizer, gson.fromJson(line, String[].class))));
        }
    }

    private static Map<String, Object> answer(Optimizer optimizer, String[] files) {
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        try {
            Problem problem = optimizer.read(Path.of(files[0]), List.of(), Options.defaults(), monitor);
            for (int k = 1; k < files.length; k++) {
                optimizer.write(problem, Path.of(files[k]), Options.defaults(), Monitor.NONE);
            }
            return Map.of("model", describe(problem), "warnings", warnings);
        } catch (InputException e) {
            return Map.of("refusal", e.getMessage());
        }
    }

    /** The keys are the fields of the Model in highs.py. */
    private static Map<String, Object> describe(Problem problem) {
        Map<String, Object> model = new HashMap<>();
        model.put("sense", problem.sense() == Sense.MINIMIZE ? "min" : "max");
        model.put("offset", problem.offset());
        model.put("col_names", names(problem.columnLabels(), problem.columns()));
        model.put("row_names", names(problem.rowLabels(), problem.rows()));
        model.put("cost", problem.cost().toArray());
        model.put("col_lower", problem.columnLower().toArray());
        model.put("col_upper", problem.columnUpper().toArray());
        model.put("row_lower", problem.rowLower().toArray());
        model.put("row_upper", problem.rowUpper().toArray());
        model.put("matrix", describe(problem.matrix()));
        model.put("integrality", integrality(problem));
        problem.hessian().ifPresent(hessian -> model.put("hessian", describe(hessian)));
        return model;
    }

    private static Map<String, Object> describe(SparseMatrix matrix) {
        int[] start = new int[matrix.columns() + 1];
        int[] index = new int[matrix.nonzeros()];
        double[] value = new double[matrix.nonzeros()];
        Arrays.setAll(start, matrix::start);
        Arrays.setAll(index, matrix::index);
        Arrays.setAll(value, matrix::value);
        return Map.of("start", start, "index", index, "value", value);
    }

    private static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count).mapToObj(labels::name).toList();
    }

    private static int[] integrality(Problem problem) {
        int[] kinds = new int[problem.columns()];
        Arrays.setAll(kinds, j -> problem.isInteger(j) ? 1 : 0);
        return kinds;
    }
}
