package org.ravine.formats.smps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/** Cuts the core into the first stage and the block that the scenarios change. */
final class Split {
    private final Core core;
    private final Stages stages;
    private final Randomness randomness;
    /** By column, the rows of the entries that the stoch file mentions. The core may lack them. */
    private final Map<Integer, List<Integer>> mentioned;

    Split(Core core, Stages stages, Randomness randomness) {
        this.core = core;
        this.stages = stages;
        this.randomness = randomness;
        mentioned = Stream.concat(randomness.slots().keySet().stream(), randomness.settled().keySet().stream())
                .filter(place -> place.kind() == Place.Kind.ENTRY)
                .collect(Collectors.groupingBy(Place::column, Collectors.mapping(Place::row, Collectors.toList())));
    }

    Problem problem() {
        int[] firstRows = others(stages.laterRows(), core.problem.rows());
        int[] firstColumns = others(stages.laterColumns(), core.problem.columns());
        int[] rows = stages.laterRows().stream().toArray();
        int[] columns = stages.laterColumns().stream().toArray();
        Cut linking = cut(rows, firstColumns);
        Scenarios scenarios = new SmpsScenarios(randomness, linking.base(), linking.random(), block(rows, columns));
        // A random constant belongs to the blocks.
        return stage(cut(firstRows, firstColumns).base(), firstRows, firstColumns)
                .offset(randomness.slot(Place.CONSTANT) == Randomness.FIXED ? 0 - value(Place.CONSTANT) : 0)
                .scenarios(scenarios)
                .build();
    }

    private static int[] others(BitSet set, int size) {
        return IntStream.range(0, size).filter(k -> !set.get(k)).toArray();
    }

    private double value(Place place) {
        Double settled = randomness.settled().get(place);
        return settled == null ? core.value(place) : settled;
    }

    private Problem.Builder stage(SparseMatrix matrix, int[] rows, int[] columns) {
        Problem whole = core.problem;
        BitSet integers = new BitSet();
        IntStream.range(0, columns.length)
                .filter(j -> whole.isInteger(columns[j]))
                .forEach(integers::set);
        return Problem.builder(matrix)
                .name(whole.name())
                .objectiveName(whole.objectiveName())
                .objective(whole.sense(), values(Place.Kind.COST, columns))
                .columnBounds(values(Place.Kind.LOWER, columns), values(Place.Kind.UPPER, columns))
                .rowBounds(limits(rows, false), limits(rows, true))
                .integers(integers)
                .columnLabels(new Chosen(whole.columnLabels(), columns))
                .rowLabels(new Chosen(whole.rowLabels(), rows));
    }

    private Values values(Place.Kind kind, int[] columns) {
        return Values.of(Arrays.stream(columns)
                .mapToDouble(j -> value(Place.ofColumn(kind, j)))
                .toArray());
    }

    private Values limits(int[] rows, boolean upper) {
        double[] original = randomness.original().toArray();
        return Values.of(Arrays.stream(rows)
                .mapToDouble(i -> row(i).limit(original, upper))
                .toArray());
    }

    private RandomVector.Row row(int row) {
        Place side = Place.ofRow(Place.Kind.RIGHT_HAND_SIDE, row);
        Place range = Place.ofRow(Place.Kind.RANGE, row);
        return new RandomVector.Row(
                core.type(row), value(side), randomness.slot(side), value(range), randomness.slot(range));
    }

    private RandomBlock block(int[] rows, int[] columns) {
        Cut matrix = cut(rows, columns);
        List<RandomVector.Row> limits = Arrays.stream(rows).mapToObj(this::row).toList();
        return new RandomBlock(
                stage(matrix.base(), rows, columns).build(),
                matrix.random(),
                random(Place.Kind.COST, columns),
                random(Place.Kind.LOWER, columns),
                random(Place.Kind.UPPER, columns),
                SharedPart.of(RandomVector.ofLimits(limits, false), rows.length, randomness),
                SharedPart.of(RandomVector.ofLimits(limits, true), rows.length, randomness),
                randomness.slot(Place.CONSTANT));
    }

    private SharedPart<Values> random(Place.Kind kind, int[] columns) {
        int[] slots = Arrays.stream(columns)
                .map(j -> randomness.slot(Place.ofColumn(kind, j)))
                .toArray();
        return SharedPart.of(RandomVector.ofSlots(slots), columns.length, randomness);
    }

    private Cut cut(int[] rows, int[] columns) {
        SparseMatrix whole = core.problem.matrix();
        SparseMatrix.Builder base = SparseMatrix.builder();
        List<RandomMatrix.Cell> cells = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            int column = columns[j];
            int[] used = IntStream.concat(
                            IntStream.range(whole.start(column), whole.start(column + 1))
                                    .map(whole::index),
                            mentioned.getOrDefault(column, List.of()).stream().mapToInt(Integer::intValue))
                    .sorted()
                    .distinct()
                    .toArray();
            for (int row : used) {
                int i = Arrays.binarySearch(rows, row);
                if (i >= 0) {
                    Place place = Place.entry(row, column);
                    double value = value(place);
                    base.add(i, j, value);
                    if (randomness.slot(place) != Randomness.FIXED) {
                        cells.add(new RandomMatrix.Cell(i, j, randomness.slot(place), value));
                    }
                }
            }
        }
        SparseMatrix matrix = base.build(rows.length, columns.length);
        int numbers = matrix.nonzeros() + cells.size() + columns.length;
        return new Cut(matrix, SharedPart.of(new RandomMatrix(cells), numbers, randomness));
    }

    /** Some rows and columns of the core's matrix. */
    private record Cut(SparseMatrix base, SharedPart<SparseMatrix> random) {}

    /** The labels of some of the core's rows or columns. */
    private static final class Chosen implements Labels {
        private final Labels all;
        private final int[] indices;

        Chosen(Labels all, int[] indices) {
            this.all = all;
            this.indices = indices;
        }

        @Override
        public String name(int index) {
            return all.name(indices[index]);
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return all.position(indices[index]);
        }
    }
}
