package org.ravine.solver.block.shard;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bases that the blocks of one {@link Recourse} have lately had. Those that several share stay factorized. */
final class Bunches {
    /** A basis is worth its own factors once so many blocks have had it in one round. */
    private static final int CROWD = 3;

    private final Recourse recourse;
    private final Map<Vertex, Bunch> known = new HashMap<>();
    private int room;
    private int round;

    private static final class Bunch {
        final Vertex vertex;
        int round;
        int members;

        @Nullable
        Factors factors;

        Bunch(Vertex vertex) {
            this.vertex = vertex;
        }
    }

    Bunches(Recourse recourse) {
        this.recourse = recourse;
        room = Math.min(400, 2 + 100_000 / (1 + recourse.matrix.nonzeros() + recourse.unit.length));
    }

    /** Forgets the bases that no block had in the round that is over. */
    void turnTo(int next) {
        if (next != round) {
            for (Iterator<Bunch> all = known.values().iterator(); all.hasNext(); ) {
                Bunch bunch = all.next();
                if (bunch.round != round) {
                    room += bunch.factors == null ? 0 : 1;
                    all.remove();
                }
            }
            round = next;
        }
    }

    @Nullable
    Factors factorsOf(@Nullable Vertex vertex) {
        Bunch bunch = known.get(vertex);
        return bunch == null ? null : bunch.factors;
    }

    /** Counts one more block with a basis, and returns the one copy of it that all of them keep. */
    Vertex join(Vertex vertex) {
        Bunch bunch = known.computeIfAbsent(vertex, Bunch::new);
        bunch.members = bunch.round == round ? bunch.members + 1 : 1;
        bunch.round = round;
        if (bunch.members >= CROWD && bunch.factors == null && room > 0) {
            bunch.factors = new Factors(recourse).of(bunch.vertex);
            room--;
        }
        return bunch.vertex;
    }
}
