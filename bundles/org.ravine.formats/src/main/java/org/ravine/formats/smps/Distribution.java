package org.ravine.formats.smps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.formats.mps.Fields;
import org.ravine.formats.text.Numbers;

/** Collects the outcomes of an independent element, of a block, or of all scenarios. */
final class Distribution {
    /** The parent of an outcome that starts from the core. */
    static final int CORE = -1;

    /** A sum this near to 1 is taken for rounding, such as 9 times 0.11. */
    private static final double TOLERANCE = 0.02;
    /** A sum this near to 1 is not worth a warning. */
    private static final double EXACT = 1e-9;

    /** The subject of a message. */
    final String subject;

    private final Fields fields;
    private final int line;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private Map<Integer, Double> values = new HashMap<>();
    private int size;
    private double probability;
    private int parent;
    private int firstImpossibleLine;

    /**
     * An outcome is its oldest ancestor and the changes since, so that a long block is stored once, and no chain of
     * parents is walked when a scenario is made.
     */
    private record Outcome(double probability, Changes oldest, Changes since) {}

    Distribution(Fields fields, String subject) {
        this.fields = fields;
        this.subject = subject;
        line = fields.line();
    }

    /** The number of outcomes so far. */
    int size() {
        return size;
    }

    /** Starts an outcome, which takes what it does not list from an earlier one or from the {@link #CORE}. */
    void open(double nextProbability, int nextParent) {
        close();
        fields.allowance.countEntry();
        size++;
        probability = nextProbability;
        parent = nextParent;
        if (probability == 0 && firstImpossibleLine == 0) {
            firstImpossibleLine = fields.line();
        }
    }

    /** Names the latest outcome. Either all have a name or none. */
    void name(String name) {
        names.add(name);
    }

    /** Takes a value for the latest outcome, or returns false if that has another in this slot. */
    boolean set(int slot, double value) {
        Double earlier = values.put(slot, value);
        if (earlier == null) {
            fields.allowance.countEntry();
        }
        return earlier == null || earlier == value;
    }

    private void close() {
        if (outcomes.size() == size) {
            return;
        } else if (parent == CORE) {
            outcomes.add(new Outcome(probability, Changes.of(values), Changes.NONE));
        } else {
            Outcome from = outcomes.get(parent);
            for (int k = 0; k < from.since().size(); k++) {
                if (values.putIfAbsent(from.since().slot(k), from.since().value(k)) == null) {
                    fields.allowance.countEntry();
                }
            }
            outcomes.add(new Outcome(probability, from.oldest(), Changes.of(values)));
        }
        values = new HashMap<>();
    }

    /** Drops the outcomes that cannot happen, and scales the rest to a total of 1. */
    Factor finish(boolean weights) {
        close();
        double sum = outcomes.stream().mapToDouble(Outcome::probability).sum();
        checkSum(sum, weights);
        int[] kept = IntStream.range(0, size)
                .filter(k -> outcomes.get(k).probability() > 0)
                .toArray();
        if (kept.length < size) {
            fields.warn(
                    firstImpossibleLine,
                    "outcomes with the probability 0 are left out: " + (size - kept.length) + " of " + subject);
        }
        return new Factor(
                Arrays.stream(kept)
                        .mapToDouble(k -> outcomes.get(k).probability() / sum)
                        .toArray(),
                Arrays.stream(kept).mapToObj(k -> outcomes.get(k).oldest()).toArray(Changes[]::new),
                Arrays.stream(kept).mapToObj(k -> outcomes.get(k).since()).toArray(Changes[]::new),
                names.isEmpty()
                        ? new String[0]
                        : Arrays.stream(kept).mapToObj(names::get).toArray(String[]::new));
    }

    private void checkSum(double sum, boolean weights) {
        String finding = "the probabilities of " + subject + " add up to " + Numbers.format(sum, 12);
        if (sum == 0) {
            throw new InputException(fields.position(line), finding);
        } else if (weights) {
            return;
        } else if (Math.abs(sum - 1) > TOLERANCE + EXACT) {
            throw new InputException(
                    fields.position(line),
                    finding + ", not 1; mend them, or scale them with --set smps.probabilities=weights");
        } else if (Math.abs(sum - 1) > EXACT) {
            fields.warn(line, finding + "; they are scaled to add up to 1");
        }
    }
}
