package org.ravine.formats.smps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Scenarios.Scenario;
import org.ravine.api.SparseMatrix;
import org.ravine.formats.FormatText;

/** Holds each scenario of a random model against the MPS file that has its numbers written in. */
class SmpsPropertyTest {
    private static final List<String> ROWS = List.of("r0", "r1", "r2", "r3");
    private static final List<String> COLUMNS = List.of("x0", "x1", "y0", "y1", "y2");
    private static final List<String> MODIFIERS = List.of("REPLACE", "ADD", "MULTIPLY");

    /** Numbers by their place, as a stoch file spells it. */
    private record Outcome(double probability, Map<String, Double> numbers) {}

    @Test
    void everyScenarioIsTheCoreWithItsNumbers() {
        for (int seed = 0; seed < 150; seed++) {
            Model model = new Model(new Random(seed));
            Problem first = model.files().read();
            Scenarios scenarios = first.scenarios().orElseThrow();
            assertThat(scenarios.count()).as("seed %d", seed).isEqualTo(model.outcomes.size());
            for (int s = 0; s < model.outcomes.size(); s++) {
                Outcome expected = model.outcomes.get(s);
                Scenario found = scenarios.get(s);
                Map<String, Double> numbers = numbers(first);
                numbers.putAll(numbers(found.block()));
                addEntries(numbers, found.linking(), found.block(), first);
                numbers.put("constant", first.offset() + found.block().offset());

                assertThat(found.probability()).isCloseTo(expected.probability(), within(1e-15));
                assertThat(numbers)
                        .as("seed %d, scenario %d", seed, s)
                        .isEqualTo(numbers(FormatText.mps().read(model.mps(expected.numbers()))));
            }
        }
    }

    @Test
    void aDamagedFileGivesAModelOrALocatedError() {
        List<String> odd =
                List.of("1e308", "-1e30", "0", "|", "|INDEP ADD|", "|BLOCKS|", "|ROWS|", "FR", "BL", "SC", "$", "");
        Random random = new Random(1);
        int models = 0;
        for (int k = 0; k < 1500; k++) {
            SmpsText smps = new Model(random).files();
            String file = k % 4 == 0 ? "m.tim" : "m.sto";
            List<String> words = new ArrayList<>(
                    List.of(Objects.requireNonNull(smps.files.get(file)).split("(?=[ |])", -1)));
            List<String> from = random.nextBoolean() ? odd : words;
            words.set(random.nextInt(words.size()), " " + from.get(random.nextInt(from.size())));
            String text = String.join("", words);
            models += assertDoesNotThrow(() -> reads(smps.with(file, text)), text) ? 1 : 0;
        }
        assertThat(models).isBetween(50, 750);
    }

    private static boolean reads(SmpsText smps) {
        try {
            return smps.read().expanded().columns() > 0;
        } catch (InputException e) {
            assertThat(e.position().orElseThrow().line()).isPositive();
            return false;
        }
    }

    private static Map<String, Double> numbers(Problem p) {
        Map<String, Double> numbers = new TreeMap<>(Map.of("constant", p.offset() + 0.0));
        for (int i = 0; i < p.rows(); i++) {
            numbers.put("from " + p.rowLabels().name(i), p.rowLower().get(i) + 0.0);
            numbers.put("to " + p.rowLabels().name(i), p.rowUpper().get(i) + 0.0);
        }
        for (int j = 0; j < p.columns(); j++) {
            numbers.put("cost " + p.columnLabels().name(j), p.cost().get(j) + 0.0);
            numbers.put("from " + p.columnLabels().name(j), p.columnLower().get(j) + 0.0);
            numbers.put("to " + p.columnLabels().name(j), p.columnUpper().get(j) + 0.0);
        }
        addEntries(numbers, p.matrix(), p, p);
        return numbers;
    }

    private static void addEntries(Map<String, Double> numbers, SparseMatrix matrix, Problem rows, Problem columns) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                numbers.put(
                        columns.columnLabels().name(j) + " " + rows.rowLabels().name(matrix.index(k)), matrix.value(k));
            }
        }
    }

    /** The first stage is r0, x0 and x1. An explicit time file lets the core have any order. */
    private static final class Model {
        List<Outcome> outcomes;
        private final Random random;
        private final List<String> rows = new ArrayList<>(ROWS);
        private final List<String> columns = new ArrayList<>(COLUMNS);
        private final Map<String, Double> core = new HashMap<>();
        private final List<String> places = new ArrayList<>(List.of("B cost"));
        private final StringBuilder stoch = new StringBuilder("STOCH");
        private final String types;
        private final boolean explicit;

        Model(Random random) {
            this.random = random;
            explicit = random.nextBoolean();
            if (explicit) {
                Collections.shuffle(rows, random);
                Collections.shuffle(columns, random);
            }
            types = random.ints(4, 0, 3)
                    .mapToObj(k -> "LGE".substring(k, k + 1))
                    .reduce("", String::concat);
            for (String row : ROWS.subList(1, 4)) {
                places.addAll(List.of("B " + row, "R " + row));
                COLUMNS.forEach(column -> places.add(column + " " + row));
            }
            COLUMNS.subList(2, 5).forEach(y -> places.addAll(List.of(y + " cost", "LO S " + y, "UP S " + y)));
            for (String place : places) {
                if (place.contains(" S ") || random.nextBoolean()) {
                    core.put(place, number());
                }
            }
            core.putAll(Map.of("x0 r0", 1.0, "x1 cost", 2.0, "B r0", 3.0, "R r0", 1.0));
            Collections.shuffle(places, random);
            outcomes = List.of(new Outcome(1, core));
            for (String section : List.of("INDEP", "BLOCKS", "SCENARIOS", "BLOCKS")) {
                if (random.nextInt(3) > 0) {
                    addFactor(section);
                }
            }
        }

        private double number() {
            return random.nextInt(7) - 3;
        }

        private void addFactor(String section) {
            List<String> taken = places.subList(0, section.equals("INDEP") ? 1 : 6);
            List<String> own = List.copyOf(taken);
            taken.clear();
            boolean lacksRange = own.stream().anyMatch(place -> place.startsWith("R ") && !core.containsKey(place));
            int modifier = lacksRange ? 0 : random.nextInt(3);
            stoch.append("|" + section + " DISCRETE " + MODIFIERS.get(modifier));
            List<Outcome> factor = new ArrayList<>();
            for (double probability : random.nextBoolean() ? List.of(0.3, 0.7) : List.of(0.5, 0.125, 0.375)) {
                Map<String, Double> numbers = new HashMap<>(open(section, factor, probability));
                for (String place : own) {
                    if (own.size() == 1 || random.nextBoolean()) {
                        double value = number();
                        double old = core.getOrDefault(place, 0.0);
                        numbers.put(
                                place, List.of(value, old + value, old * value).get(modifier));
                        stoch.append("| " + place + " " + value + (own.size() == 1 ? " B " + probability : ""));
                    }
                }
                factor.add(new Outcome(probability, numbers));
            }
            outcomes = outcomes.stream()
                    .flatMap(a -> factor.stream().map(b -> joined(a, b)))
                    .toList();
        }

        /** Starts an outcome, and returns what it inherits. */
        private Map<String, Double> open(String section, List<Outcome> earlier, double probability) {
            int parent = -1;
            if (section.equals("BLOCKS")) {
                parent = earlier.isEmpty() ? -1 : 0;
                stoch.append("| BL b" + places.size() + " B " + probability);
            } else if (section.equals("SCENARIOS")) {
                parent = random.nextInt(earlier.size() + 1) - 1;
                stoch.append(
                        "| SC s" + earlier.size() + (parent < 0 ? " ROOT " : " s" + parent + " ") + probability + " B");
            }
            return parent < 0 ? Map.of() : earlier.get(parent).numbers();
        }

        private static Outcome joined(Outcome a, Outcome b) {
            Map<String, Double> numbers = new HashMap<>(a.numbers());
            numbers.putAll(b.numbers());
            return new Outcome(a.probability() * b.probability(), numbers);
        }

        SmpsText files() {
            String time = explicit
                    ? " A| B|ROWS| r0 A| r1 B| r2 B| r3 B|COLUMNS| x0 A| x1 A| y0 B| y1 B| y2 B"
                    : " x0 r0 A| y0 r1 B";
            return new SmpsText()
                    .with("m.cor", mps(core))
                    .with("m.tim", "TIME|PERIODS|" + time + "|ENDATA")
                    .with("m.sto", stoch + "|ENDATA");
        }

        String mps(Map<String, Double> numbers) {
            StringBuilder text = new StringBuilder("ROWS| N cost");
            rows.forEach(row -> text.append("| " + types.charAt(ROWS.indexOf(row)) + " " + row));
            Map<String, Double> all = new TreeMap<>(numbers);
            columns.forEach(column -> all.putIfAbsent(column + " cost", 0.0));
            List<String> order = new ArrayList<>(List.of("COLUMNS"));
            order.addAll(columns);
            order.addAll(List.of("RHS", "B", "RANGES", "R", "BOUNDS", "LO", "UP", "ENDATA"));
            for (String word : order) {
                text.append(word.length() > 2 ? "|" + word : "");
                all.forEach(
                        (place, value) -> text.append(place.startsWith(word + " ") ? "| " + place + " " + value : ""));
            }
            return text.toString();
        }
    }
}
