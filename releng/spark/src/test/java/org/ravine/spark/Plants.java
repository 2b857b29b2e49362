package org.ravine.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A two-stage model in SMPS: build plants, then serve the demands of towns or pay for the shortage. */
final class Plants {
    private static final int PLANTS = 8;
    private static final int TOWNS = 8;

    private Plants() {}

    /** Writes the three files, with two demands for each town, and returns the core. */
    static Path write(Path folder) throws IOException {
        Random random = new Random(11);
        StringBuilder core = new StringBuilder("NAME plants\nROWS\n N cost\n L budget\n");
        for (int p = 0; p < PLANTS; p++) {
            core.append(" L make" + p + "\n");
        }
        for (int t = 0; t < TOWNS; t++) {
            core.append(" G need" + t + "\n");
        }
        core.append("COLUMNS\n");
        for (int p = 0; p < PLANTS; p++) {
            core.append(" size" + p + " cost " + (10 + random.nextInt(8)) + " budget 1\n");
            core.append(" size" + p + " make" + p + " -1\n");
        }
        StringBuilder stochastic = new StringBuilder("STOCH plants\nINDEP DISCRETE\n");
        for (int t = 0; t < TOWNS; t++) {
            for (int p = 0; p < PLANTS; p++) {
                String ship = " ship" + p + "_" + t;
                core.append(ship + " cost " + (p == t ? 1 : 6 + random.nextInt(30)) + " make" + p + " 1\n");
                core.append(ship + " need" + t + " 1\n");
            }
            core.append(" short" + t + " cost 70 need" + t + " 1\n");
            stochastic.append(" RHS need" + t + " " + (5 + random.nextInt(20)) + " second 0.25\n");
            stochastic.append(" RHS need" + t + " " + (30 + random.nextInt(40)) + " second 0.75\n");
        }
        core.append("RHS\n RHS budget 1000\n");
        for (int t = 0; t < TOWNS; t++) {
            core.append(" RHS need" + t + " 20\n");
        }
        Files.writeString(folder.resolve("plants.sto"), stochastic + "ENDATA\n");
        Files.writeString(
                folder.resolve("plants.tim"),
                "TIME plants\nPERIODS\n size0 budget first\n ship0_0 make0 second\nENDATA\n");
        return Files.writeString(folder.resolve("plants.cor"), core + "ENDATA\n");
    }
}
