package org.ravine.formats.smps;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ravine.formats.matrix.Names;
import org.ravine.formats.mps.Fields;

/** One reading of a stoch file: follows the sections, and collects the outcomes of each independent distribution. */
final class StochReader {
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "CHANCE", "chance constraints",
            "ICC", "integrated chance constraints",
            "NODES", "a tree given node by node",
            "DISTRIB", "named distributions",
            "SIMPLE", "simple recourse",
            "ROBUST", "robust penalties",
            "PLINQUAD", "piecewise linear-quadratic penalties");
    private static final Set<String> SECTIONS = Set.of("INDEP", "BLOCKS", "SCENARIOS", "ENDATA");

    private final Fields fields;
    private final Core core;
    private final Stages stages;
    private final boolean weights;
    private final Entries entries;
    private final Slots slots;
    /** In the order of the file, by the places of an element, the name of a block, or the word SCENARIOS. */
    private final Map<List<?>, Distribution> distributions = new LinkedHashMap<>();

    private final Map<String, Integer> scenarios = new HashMap<>();
    private final Set<String> strangePeriods = new HashSet<>();
    private @Nullable Distribution current;
    private String section = "";

    StochReader(Fields fields, Core core, Stages stages, boolean weights) {
        this.fields = fields;
        this.core = core;
        this.stages = stages;
        this.weights = weights;
        entries = new Entries(fields, core);
        slots = new Slots(fields, core);
    }

    Randomness read() throws IOException {
        while (!section.equals("ENDATA")) {
            if (!fields.next()) {
                throw fields.fault("the stoch file ends without ENDATA, so it may be cut short");
            } else if (!readHeader() && core.splitAsData(fields)) {
                readData();
            }
        }
        if (distributions.isEmpty()) {
            fields.warn("the stoch file makes nothing random, so the core is the only scenario");
        }
        Map<Distribution, Factor> factors = new LinkedHashMap<>();
        distributions.values().forEach(each -> factors.put(each, each.finish(weights)));
        Randomness randomness = slots.finish(factors, stages);
        if (fields.next()) {
            fields.warn("the text after ENDATA is ignored");
        }
        return randomness;
    }

    /** A column may be called BLOCKS, but its line holds a number, and a header holds none. */
    private boolean readHeader() {
        String word = fields.keyword(0);
        if (section.isEmpty() && (word.equals("STOCH") || word.equals("NAME"))) {
            return true;
        } else if (fields.count() > 2 && (fields.isNumber(2) || fields.isNumber(fields.count() - 1))) {
            return false;
        } else if (UNSUPPORTED.containsKey(word)) {
            throw fields.fault("the section " + word + " (" + UNSUPPORTED.get(word) + ") is not supported");
        } else if (!SECTIONS.contains(word)) {
            return false;
        }
        section = word;
        current = null;
        entries.use(Entries.Modifier.REPLACE);
        for (int field = 1; field < fields.count() && !word.equals("ENDATA"); field++) {
            readQualifier(fields.keyword(field), field);
        }
        return true;
    }

    private void readQualifier(String word, int field) {
        switch (word) {
            case "DISCRETE" -> {}
            case "REPLACE", "ADD", "MULTIPLY" -> entries.use(Entries.Modifier.valueOf(word));
            case "UNIFORM", "NORMAL", "GAMMA", "BETA", "LOGNORM", "LOGNORMAL", "MVNORMAL", "EXPONENTIAL" ->
                throw fields.fault(
                        "continuous distributions, such as " + word + ", are not supported; only DISCRETE is");
            case "SUB", "SUBROUTINE", "LINTR", "LINTRAN" ->
                throw fields.fault("values that a subroutine or a linear transformation gives (" + word
                        + ") are not supported; only DISCRETE is");
            default ->
                throw fields.fault(section + " is followed by DISCRETE, and by REPLACE, ADD or MULTIPLY; "
                        + fields.quoted(field) + " is not supported");
        }
    }

    private void readData() {
        if (section.isEmpty()) {
            throw fields.fault("expected STOCH, INDEP, BLOCKS or SCENARIOS, but found " + fields.quoted(0));
        } else if (fields.count() == 1) {
            throw fields.fault(fields.quoted(0) + " is not a section of a stoch file");
        } else if (section.equals("INDEP")) {
            readIndependent();
            return;
        }
        String opener = section.equals("BLOCKS") ? "BL" : "SC";
        if (fields.keyword(0).equals(opener) && !entries.startsWithEntry()) {
            current = opener.equals("BL") ? openBlock() : openScenario();
        } else if (current == null) {
            throw fields.fault("the values of " + section + " must follow a line that starts with " + opener);
        } else {
            add(current, entries.all());
        }
    }

    private void readIndependent() {
        List<Entries.Entry> read = entries.first();
        List<Place> places = read.stream().map(Entries.Entry::place).toList();
        Distribution element =
                distributions.computeIfAbsent(places, unused -> new Distribution(fields, core.describe(places.get(0))));
        element.open(lastProbability(entries.end(), "a line of INDEP has a column, a row, a value"), Distribution.CORE);
        add(element, read);
    }

    private Distribution openBlock() {
        double probability = lastProbability(2, "a BL line has the name of a block");
        Distribution block = distributions.computeIfAbsent(
                List.of("BL", fields.text(1)), unused -> new Distribution(fields, "the block " + fields.quoted(1)));
        block.open(probability, block.size() == 0 ? Distribution.CORE : 0);
        return block;
    }

    /** From this field on there is a period, which may be left out, and a probability. */
    private double lastProbability(int field, String start) {
        if (fields.count() == field + 2) {
            checkPeriod(field);
        } else if (fields.count() != field + 1) {
            throw fields.fault(start + ", a period and a probability, but this one has " + fields.count() + " fields");
        }
        return probability(fields.count() - 1);
    }

    private Distribution openScenario() {
        if (fields.count() == 5) {
            checkPeriod(4);
        } else if (fields.count() != 4) {
            throw fields.fault("an SC line has a name, a parent, a probability and a period, but this one has "
                    + fields.count() + " fields");
        }
        Integer parent = scenarios.get(fields.text(2));
        if (parent == null && !fields.keyword(2).replace("'", "").equals("ROOT")) {
            throw fields.fault("the parent " + fields.quoted(2) + " is neither ROOT nor an earlier scenario");
        }
        Distribution tree =
                distributions.computeIfAbsent(List.of("SC"), unused -> new Distribution(fields, "the scenarios"));
        fields.requireName(1);
        if (scenarios.putIfAbsent(fields.text(1), tree.size()) != null) {
            throw fields.fault("there is a second scenario named " + fields.quoted(1));
        }
        tree.open(probability(3), parent == null ? Distribution.CORE : parent);
        tree.name(fields.text(1));
        return tree;
    }

    /** The time file has already put every place in a stage, so the period of a line decides nothing. */
    private void checkPeriod(int field) {
        String period = fields.text(field);
        if (stages.periods().stream().noneMatch(period::equalsIgnoreCase) && strangePeriods.add(period)) {
            fields.warn("the time file has no period " + fields.quoted(field) + "; it is read as the second, "
                    + Names.quoted(stages.periods().get(1)));
        }
    }

    private double probability(int field) {
        double value = fields.limit(field);
        if (value < 0 || Double.isInfinite(value)) {
            throw fields.fault("a probability lies between 0 and 1, and cannot be " + fields.quoted(field));
        }
        return value;
    }

    private void add(Distribution distribution, List<Entries.Entry> read) {
        for (Entries.Entry entry : read) {
            if (!distribution.set(slots.claim(entry.place(), distribution), entry.value())) {
                throw fields.fault(core.describe(entry.place()) + " has a second value in one outcome");
            }
        }
    }
}
