package org.ravine.power.network;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;
import org.ravine.power.matlab.Value;

/** The fields of a MATPOWER case, as its file set them. */
public record Case(String file, Map<String, Value> fields) {
    /** The fields that are read, and those that say nothing about the model. */
    private static final Set<String> KNOWN =
            Set.of("version", "baseMVA", "bus", "gen", "branch", "gencost", "areas", "f", "et", "success");

    /** MATPOWER's optimal power flow obeys these whenever they are there. */
    private static final Set<String> EXTENSIONS = Set.of("A", "l", "u", "N", "Cw", "H", "fparm", "z0", "zl", "zu");

    /** The columns of a generator in version 2, by which MATPOWER tells the version of a file that names none. */
    private static final int FULL_GENERATOR = 21;

    /** The part that is in service. */
    public Network network(Monitor monitor) {
        return new NetworkReader(this, monitor).read();
    }

    public boolean hasCosts() {
        return fields.get("gencost") instanceof Value.Matrix costs
                && !costs.rows().isEmpty();
    }

    /** The costs of the network's generators. */
    public List<Cost> costs(Network network, Monitor monitor) {
        return Cost.read(this, network, monitor);
    }

    /** Warns of each table that is not modelled, and refuses added constraints if limits are to hold. */
    public void reviewOtherFields(boolean keepsLimits, Monitor monitor) {
        fields.forEach((name, value) -> {
            if (KNOWN.contains(name)
                    || !(value instanceof Value.Matrix matrix)
                    || matrix.rows().isEmpty()) {
                return;
            }
            if (EXTENSIONS.contains(name) && keepsLimits) {
                throw new InputException(
                        value.position(),
                        "'" + name + "' adds constraints, costs or variables of the user's own, which are not"
                                + " modelled; remove it to solve the case without them");
            }
            String subject = name.equals("dcline") ? "the DC lines of 'dcline' are" : "'" + name + "' is";
            monitor.warn(value.position() + ": " + subject + " not modelled, and left out");
        });
    }

    /** Version 1 has results where version 2 has capability curves and limits on angles. */
    boolean isVersionOne(Monitor monitor) {
        Value version = fields.get("version");
        if (version == null) {
            boolean isOne = table("gen", 1).width() < FULL_GENERATOR;
            Value.Matrix branches = table("branch", 1);
            if (isOne && branches.width() > NetworkReader.LEAST_BRANCH) {
                monitor.warn(branches.position() + ": the case names no version and is read as version 1, which has no"
                        + " limits on angles; for version 2, add mpc.version = '2';");
            }
            return isOne;
        }
        for (int number = 1; number <= 2; number++) {
            if ((version instanceof Value.Text text && text.text().strip().equals(String.valueOf(number)))
                    || (version instanceof Value.Matrix matrix && matrix.isNumber() && matrix.number() == number)) {
                return number == 1;
            }
        }
        throw new InputException(version.position(), "the version of a case must be '1' or '2'");
    }

    Value.Matrix table(String name, int leastWidth) {
        Value value = fields.get(name);
        if (value == null) {
            throw new InputException(
                    new SourcePosition(file, 0, 0),
                    "the file does not set '" + name + "'; a MATPOWER case has baseMVA, bus, gen and branch");
        }
        if (!(value instanceof Value.Matrix matrix)) {
            throw new InputException(value.position(), "'" + name + "' must be given in numbers");
        }
        if (!matrix.rows().isEmpty() && matrix.width() < leastWidth) {
            throw new InputException(
                    value.position(),
                    "'" + name + "' has " + matrix.width() + " columns, and needs at least " + leastWidth);
        }
        return matrix;
    }

    List<Entries> rows(String name, int leastWidth, List<String> columns) {
        return table(name, leastWidth).rows().stream()
                .map(row -> new Entries(row, columns))
                .toList();
    }
}
