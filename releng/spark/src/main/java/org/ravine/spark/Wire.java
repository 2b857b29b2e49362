package org.ravine.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Feature;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * Java serialization that also takes the value types of the API, as proxies. The stream replaces each object once, so
 * what is shared stays shared. A problem loses its names.
 */
@SuppressWarnings("ArrayRecordComponent") // the proxies exist only inside a stream
final class Wire {
    private Wire() {}

    /** Throws {@link UncheckedIOException} if a part is not serializable. */
    static byte[] write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Output(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("this class is not beside Ravine's: " + e.getMessage(), e);
        }
    }

    private static final class Output extends ObjectOutputStream {
        Output(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            if (value instanceof Values values) {
                return new ValuesProxy(values.toArray());
            } else if (value instanceof SparseMatrix matrix) {
                return new MatrixProxy(matrix);
            } else if (value instanceof Problem problem
                    && EnumSet.of(Feature.INTEGER, Feature.QUADRATIC).containsAll(problem.features())) {
                return new ProblemProxy(problem);
            }
            return value;
        }
    }

    private record ValuesProxy(double[] values) implements Serializable {
        private Object readResolve() {
            return Values.of(values);
        }
    }

    private record MatrixProxy(int rows, int[] start, int[] index, double[] value) implements Serializable {
        MatrixProxy(SparseMatrix matrix) {
            this(
                    matrix.rows(),
                    IntStream.rangeClosed(0, matrix.columns())
                            .map(matrix::start)
                            .toArray(),
                    IntStream.range(0, matrix.nonzeros()).map(matrix::index).toArray(),
                    IntStream.range(0, matrix.nonzeros())
                            .mapToDouble(matrix::value)
                            .toArray());
        }

        private Object readResolve() {
            SparseMatrix.Builder matrix = SparseMatrix.builder();
            for (int j = 0; j + 1 < start.length; j++) {
                for (int k = start[j]; k < start[j + 1]; k++) {
                    matrix.add(index[k], j, value[k]);
                }
            }
            return matrix.build(rows, start.length - 1);
        }
    }

    private record ProblemProxy(
            SparseMatrix matrix,
            Sense sense,
            double offset,
            Values cost,
            Values columnLower,
            Values columnUpper,
            Values rowLower,
            Values rowUpper,
            BitSet integers,
            @Nullable SparseMatrix hessian)
            implements Serializable {
        ProblemProxy(Problem problem) {
            this(
                    problem.matrix(),
                    problem.sense(),
                    problem.offset(),
                    problem.cost(),
                    problem.columnLower(),
                    problem.columnUpper(),
                    problem.rowLower(),
                    problem.rowUpper(),
                    problem.integers(),
                    problem.hessian().orElse(null));
        }

        private Object readResolve() {
            Problem.Builder problem = Problem.builder(matrix)
                    .objective(sense, cost)
                    .offset(offset)
                    .columnBounds(columnLower, columnUpper)
                    .rowBounds(rowLower, rowUpper)
                    .integers(integers);
            return (hessian == null ? problem : problem.hessian(hessian)).build();
        }
    }
}
