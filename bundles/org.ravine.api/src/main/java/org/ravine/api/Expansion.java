package org.ravine.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The one linear program that a first stage and its scenarios stand for. */
final class Expansion {
    private static final long MOST_ENTRIES = 500_000_000;

    private final Problem first;
    private final Scenarios scenarios;
    private final SparseMatrix.Builder entries;
    private final Lines rows = new Lines();
    private final Lines columns = new Lines();
    private final DoubleStream.Builder cost = DoubleStream.builder();
    private final BitSet integers = new BitSet();
    private double offset;

    Expansion(Problem first, Scenarios scenarios) {
        this.first = first;
        this.scenarios = scenarios;
        entries = SparseMatrix.builder();
    }

    Problem build() {
        int count = count();
        append(first, 1);
        for (int s = 0; s < count; s++) {
            Scenarios.Scenario scenario = scenarios.get(s);
            add(scenario.linking(), 0);
            append(scenario.block(), scenario.probability());
        }
        return Problem.builder(entries.build(rows.size, columns.size))
                .name(first.name())
                .objectiveName(first.objectiveName())
                .objective(first.sense(), values(cost))
                .offset(offset)
                .integers(integers)
                .columnBounds(values(columns.lower), values(columns.upper))
                .rowBounds(values(rows.lower), values(rows.upper))
                .columnLabels(columns.labels(scenarios))
                .rowLabels(rows.labels(scenarios))
                .build();
    }

    private int count() {
        BigInteger count = scenarios.count();
        long each = 1;
        if (count.signum() > 0) {
            Scenarios.Scenario one = scenarios.get(0);
            Problem block = one.block();
            each += (long) one.linking().nonzeros() + block.matrix().nonzeros() + block.rows() + block.columns();
        }
        if (count.compareTo(BigInteger.valueOf(MOST_ENTRIES / each)) > 0) {
            throw new InputException("the scenarios are too many to write out; take a sample with --set scenarios=N");
        }
        return count.intValue();
    }

    private void append(Problem part, double weight) {
        if (part.hessian().isPresent() || part.nonlinear().isPresent() || part.sense() != first.sense()) {
            throw new InputException("scenarios are written out only if all stages are linear, and have one sense");
        }
        add(part.matrix(), columns.size);
        offset += weight * part.offset();
        for (int j = 0; j < part.columns(); j++) {
            cost.add(weight * part.cost().get(j));
            integers.set(columns.size + j, part.isInteger(j));
        }
        rows.append(part.rowLower(), part.rowUpper(), part.rowLabels());
        columns.append(part.columnLower(), part.columnUpper(), part.columnLabels());
    }

    private void add(SparseMatrix matrix, int firstColumn) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                entries.add(rows.size + matrix.index(k), firstColumn + j, matrix.value(k));
            }
        }
    }

    private static Values values(DoubleStream.Builder numbers) {
        return Values.of(numbers.build().toArray());
    }

    /** The rows or the columns so far. */
    private static final class Lines {
        final DoubleStream.Builder lower = DoubleStream.builder();
        final DoubleStream.Builder upper = DoubleStream.builder();
        final NavigableMap<Integer, Part> parts = new TreeMap<>();
        int size;
        private int scenario = -1;

        /** The lines of one scenario, or with the number -1, of the first stage. */
        private record Part(int scenario, int size, Labels labels) {}

        void append(Values low, Values high, Labels labels) {
            Arrays.stream(low.toArray()).forEach(lower);
            Arrays.stream(high.toArray()).forEach(upper);
            parts.put(size, new Part(scenario++, low.size(), labels));
            size += low.size();
        }

        Labels labels(Scenarios scenarios) {
            return new Joined(parts, scenarios, mark(scenarios));
        }

        /** A mark that no name of a block holds, and that makes no name which the first stage has already. */
        private String mark(Scenarios scenarios) {
            String mark = "@";
            while (isTaken(mark, scenarios)) {
                mark += "@";
            }
            return mark;
        }

        private boolean isTaken(String mark, Scenarios scenarios) {
            Set<String> endings = new HashSet<>();
            for (Part part : parts.values().stream().limit(2).toList()) {
                for (int k = 0; k < part.size(); k++) {
                    String name = part.labels().name(k);
                    for (int at = name.indexOf(mark); at >= 0; at = name.indexOf(mark, at + 1)) {
                        if (part.scenario() >= 0) {
                            return true;
                        }
                        endings.add(name.substring(at + mark.length()));
                    }
                }
            }
            return !endings.isEmpty()
                    && IntStream.range(0, scenario).anyMatch(s -> endings.contains(scenarios.name(s)));
        }
    }

    private record Joined(NavigableMap<Integer, Lines.Part> parts, Scenarios scenarios, String mark) implements Labels {
        @Override
        public String name(int index) {
            Map.Entry<Integer, Lines.Part> at = Objects.requireNonNull(parts.floorEntry(index));
            String own = at.getValue().labels().name(index - at.getKey());
            int scenario = at.getValue().scenario();
            return scenario < 0 ? own : own + mark + scenarios.name(scenario);
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            Map.Entry<Integer, Lines.Part> at = Objects.requireNonNull(parts.floorEntry(index));
            return at.getValue().labels().position(index - at.getKey());
        }
    }
}
