package org.ravine.formats.smps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;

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
        int offsetSlot = randomness.slot(Place.CONSTANT);
        double offset = 0 - value(Place.CONSTANT);
        boolean hasRandomOffset = offsetSlot != Randomness.FIXED;
        RandomStage block = stage(rows, columns, hasRandomOffset ? offset : 0, offsetSlot);
        Scenarios scenarios =
                new SmpsScenarios(randomness.factors(), randomness.original(), matrix(rows, firstColumns), block);
        return stage(firstRows, firstColumns, hasRandomOffset ? 0 : offset, Randomness.FIXED).base().toBuilder()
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

    private RandomStage stage(int[] rows, int[] columns, double offset, int offsetSlot) {
        RandomMatrix matrix = matrix(rows, columns);
        RandomVector cost = vector(columns, j -> Place.ofColumn(Place.Kind.COST, j));
        RandomVector lower = vector(columns, j -> Place.ofColumn(Place.Kind.LOWER, j));
        RandomVector upper = vector(columns, j -> Place.ofColumn(Place.Kind.UPPER, j));
        RandomRows limits = rows(rows);
        Problem whole = core.problem;
        BitSet integers = new BitSet();
        IntStream.range(0, columns.length).filter(j -> whole.isInteger(columns[j])).forEach(integers::set);
        Problem base = Problem.builder(matrix.base())
                .name(whole.name())
                .objectiveName(whole.objectiveName())
                .objective(whole.sense(), cost.base())
                .offset(offset)
                .columnBounds(lower.base(), upper.base())
                .rowBounds(limits.baseLower(), limits.baseUpper())
                .integers(integers)
                .columnLabels(new Chosen(whole.columnLabels(), columns))
                .rowLabels(new Chosen(whole.rowLabels(), rows))
                .build();
        return new RandomStage(base, matrix, cost, lower, upper, limits, offsetSlot);
    }

    private RandomVector vector(int[] indices, IntFunction<Place> place) {
        return new RandomVector(values(indices, place), slots(indices, place));
    }

    private RandomRows rows(int[] rows) {
        StringBuilder types = new StringBuilder();
        Arrays.stream(rows).forEach(i -> types.append(core.type(i)));
        IntFunction<Place> side = i -> Place.ofRow(Place.Kind.RIGHT_HAND_SIDE, i);
        IntFunction<Place> range = i -> Place.ofRow(Place.Kind.RANGE, i);
        return new RandomRows(
                types.toString(), values(rows, side), slots(rows, side), values(rows, range), slots(rows, range));
    }

    private double[] values(int[] indices, IntFunction<Place> place) {
        return Arrays.stream(indices).mapToObj(place).mapToDouble(this::value).toArray();
    }

    private int[] slots(int[] indices, IntFunction<Place> place) {
        return Arrays.stream(indices).mapToObj(place).mapToInt(randomness::slot).toArray();
    }

    private RandomMatrix matrix(int[] rows, int[] columns) {
        SparseMatrix whole = core.problem.matrix();
        SparseMatrix.Builder base = SparseMatrix.builder();
        List<RandomMatrix.Cell> cells = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            int column = columns[j];
            int[] used = IntStream.concat(
                            IntStream.range(whole.start(column), whole.start(column + 1)).map(whole::index),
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
        return new RandomMatrix(base.build(rows.length, columns.length), cells);
    }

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
