package org.ravine.solver.block.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Cuts a program into its groups, of which 0 is the first stage. Equal matrices and vectors become one object. */
final class Assembly {
    /** The entries that matrices T may take in all, beyond a share of the program's size. */
    private static final long ALLOWANCE = 1 << 20;

    private final Problem lp;
    private final Groups rows;
    private final Groups columns;
    private final Map<Key, SparseMatrix> matrices = new HashMap<>();
    private final Map<Key, Values> vectors = new HashMap<>();

    Assembly(Problem lp, Groups rows, Groups columns) {
        this.lp = lp;
        this.rows = rows;
        this.columns = columns;
    }

    Problem twoStage(Monitor monitor) {
        SparseMatrix byRows = linkingColumns().transpose();
        List<Problem> blocks = new ArrayList<>();
        List<SparseMatrix> transposed = new ArrayList<>();
        for (int group = 1; group < columns.count(); group++) {
            Split.poll(monitor);
            blocks.add(part(group).build());
            SparseMatrix.Builder entries = SparseMatrix.builder();
            for (int i = 0; i < rows.size(group); i++) {
                copy(byRows, rows.member(group, i), entries, i);
            }
            transposed.add(one(entries.build(columns.size(0), rows.size(group))));
        }
        Problem.Builder first = part(0).name(lp.name()).offset(lp.offset());
        return first.scenarios(new Blocks(List.copyOf(blocks), List.copyOf(transposed), shared(transposed)))
                .build();
    }

    private SparseMatrix linkingColumns() {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns.size(0); j++) {
            copy(lp.matrix(), columns.member(0, j), entries, j);
        }
        return entries.build(lp.rows(), columns.size(0));
    }

    private static void copy(SparseMatrix from, int column, SparseMatrix.Builder to, int place) {
        for (int k = from.start(column); k < from.start(column + 1); k++) {
            to.add(from.index(k), place, from.value(k));
        }
    }

    /** Each T costs a word for every linking column, so the most used are kept, while memory stays linear. */
    private Map<Integer, SparseMatrix> shared(List<SparseMatrix> transposed) {
        Map<Key, List<Integer>> users = new LinkedHashMap<>();
        for (int block = 0; block < transposed.size(); block++) {
            users.computeIfAbsent(Key.of(transposed.get(block)), key -> new ArrayList<>())
                    .add(block);
        }
        Map<Integer, SparseMatrix> shared = new HashMap<>();
        users.values().stream()
                .sorted(Comparator.comparingInt(blocks -> -blocks.size()))
                .limit((ALLOWANCE + 4L * lp.matrix().nonzeros()) / (columns.size(0) + 1))
                .forEachOrdered(blocks -> {
                    SparseMatrix linking = transposed.get(blocks.get(0)).transpose();
                    blocks.forEach(block -> shared.put(block, linking));
                });
        return shared;
    }

    private Problem.Builder part(int group) {
        SparseMatrix all = lp.matrix();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns.size(group); j++) {
            int column = columns.member(group, j);
            for (int k = all.start(column); k < all.start(column + 1); k++) {
                int row = all.index(k);
                if (rows.groupOf(row) == group) {
                    entries.add(rows.placeOf(row), j, all.value(k));
                }
            }
        }
        Problem.Builder part = Problem.builder(one(entries.build(rows.size(group), columns.size(group))))
                .objectiveName(lp.objectiveName())
                .objective(lp.sense(), one(columns.pick(group, lp.cost())))
                .columnBounds(one(columns.pick(group, lp.columnLower())), one(columns.pick(group, lp.columnUpper())))
                .rowBounds(one(rows.pick(group, lp.rowLower())), one(rows.pick(group, lp.rowUpper())))
                .columnLabels(columns.pick(group, lp.columnLabels()))
                .rowLabels(rows.pick(group, lp.rowLabels()));
        lp.start().ifPresent(start -> part.start(one(columns.pick(group, start))));
        return part;
    }

    private SparseMatrix one(SparseMatrix matrix) {
        return matrices.computeIfAbsent(Key.of(matrix), key -> matrix);
    }

    private Values one(Values vector) {
        return vectors.computeIfAbsent(Key.of(vector), key -> vector);
    }

    /** Small whole numbers differ only in their highest bits, so the usual hash gives their arrays few values. */
    private record Key(long hash, Object content) {
        static Key of(Values vector) {
            long hash = 0;
            for (int k = 0; k < vector.size(); k++) {
                hash = Twins.hash(hash + Double.doubleToLongBits(vector.get(k)));
            }
            return new Key(hash, vector);
        }

        static Key of(SparseMatrix matrix) {
            long hash = 0;
            for (int j = 0; j < matrix.columns(); j++) {
                for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                    long place = (long) j * matrix.rows() + matrix.index(k);
                    hash = Twins.hash(hash + place + Double.doubleToLongBits(matrix.value(k)));
                }
            }
            return new Key(hash, matrix);
        }
    }
}
