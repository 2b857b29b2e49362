package org.ravine.power.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Functions;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.SquareSystem;
import org.ravine.power.ac.Words;

/** The classical test: at the flat state, the measurements' Jacobian must have a rank for each unknown. */
final class Observability {
    /** Each measurement's gradient is scaled to a largest entry of 1. */
    private static final double LEAST_PIVOT = 1e-8;

    private static final int MAX_LISTED = 12;

    private Observability() {}

    /** Refuses a problem whose first rows, the measurements, leave a part of the state open. */
    static void require(Problem problem, Columns columns, int measurements, String file, Monitor monitor) {
        Functions functions = new Functions(problem);
        double[] flat = new double[problem.columns()];
        Arrays.fill(flat, columns.magnitude(0), columns.angle(0), 1);
        functions.evaluate(flat, new double[problem.rows()]);
        double[] jacobian = new double[functions.jacobianPattern().size()];
        functions.differentiate(new double[flat.length], jacobian);
        SparseMatrix gradients = functions.jacobianPattern().toMatrix(jacobian).transpose();
        SparseMatrix.Builder known = SparseMatrix.builder();
        for (int m = 0; m < measurements; m++) {
            addScaled(known, gradients, m, columns);
        }
        int count = measurements;
        for (int j = 0; j < columns.size(); j++) {
            if (problem.columnLower().get(j) == problem.columnUpper().get(j)) {
                known.add(j, count++, 1);
            }
        }
        SquareSystem system = new SquareSystem(known.build(columns.size(), count), LEAST_PIVOT, monitor);
        if (system.defect() > 0) {
            double[] unseen = system.nullVector();
            double noise = LEAST_PIVOT * Vectors.largest(unseen);
            List<String> open = IntStream.range(0, unseen.length)
                    .filter(j -> Math.abs(unseen[j]) > noise)
                    .mapToObj(problem.columnLabels()::name)
                    .toList();
            throw new InputException(
                    new SourcePosition(file, 0, 0),
                    "the state is not observable: the measurements do not determine " + Words.list(open, MAX_LISTED)
                            + "; at least " + system.defect() + " more " + (system.defect() == 1 ? "is" : "are")
                            + " needed");
        }
    }

    /** Angles are taken in radians here, in which they weigh as much as magnitudes. */
    private static void addScaled(SparseMatrix.Builder known, SparseMatrix gradients, int m, Columns columns) {
        int first = gradients.start(m);
        double[] values = IntStream.range(first, gradients.start(m + 1))
                .filter(k -> gradients.index(k) < columns.size())
                .mapToDouble(k ->
                        gradients.index(k) < columns.angle(0) ? gradients.value(k) : Math.toDegrees(gradients.value(k)))
                .toArray();
        double largest = Vectors.largest(values);
        for (int k = 0; k < values.length; k++) {
            known.add(gradients.index(first + k), m, values[k] / largest);
        }
    }
}
