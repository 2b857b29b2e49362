package org.ravine.engine.run;

import org.ravine.api.Option;
import org.ravine.api.Options;

/**
 * How far a search of the diagnosis may go. Among integer variables without bounds it might never end, and a count of
 * nodes is repeatable as time is not. The user's own setting of {@code nodes} takes the place of each of these.
 */
public enum Effort {
    /** For one of many tests. */
    BRIEF(2_000),
    /** For a search that comes up now and then. */
    FAIR(10_000),
    /** For the one search that an answer rests on. */
    FULL(100_000);

    /** The keys under which a solver that searches is expected to take its limit, and its relative gap. */
    static final String NODES = "nodes";

    static final String GAP = "gap";

    private final int nodes;

    Effort(int nodes) {
        this.nodes = nodes;
    }

    /** The limit as a number. A setting of 0 stands for none. */
    public long nodes(Options options) {
        long most = Math.round(options.get(Option.number(NODES, nodes, 0, Double.MAX_VALUE, "")));
        return most == 0 ? Long.MAX_VALUE : most;
    }

    Options limit(Options options) {
        return options.settings().containsKey(NODES) ? options : options.with(NODES, String.valueOf(nodes));
    }
}
