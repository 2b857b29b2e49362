package org.ravine.report;

import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Result;

/** What a result's plan is worth. A file outlives the terminal's verdict, so every form of it says this. */
enum Standing {
    BEST("", "the best plan"),
    LOCALLY_BEST("", "a plan that no plan near it beats"),
    REPAIRED("repaired", "the best plan for the REPAIRED model, not for the model as given"),
    REPAIRED_LOCALLY("repaired", "a locally best plan for the REPAIRED model, not for the model as given"),
    REPAIRED_UNPROVEN("repaired unproven", "a point for the REPAIRED model, NOT PROVEN best"),
    FEASIBLE("unproven", "a plan that meets the constraints, NOT PROVEN best"),
    SAMPLED("sampled", "a plan for a SAMPLE of the scenarios, NOT PROVEN best or feasible for all"),
    UNBOUNDED("unbounded", "a plan that meets the constraints; there is NO BEST one"),
    LAST_POINT("unfinished", "NOT A PLAN, but the point at which the solver stopped"),
    NONE("", "none");

    private final String mark;
    private final String description;

    Standing(String mark, String description) {
        this.mark = mark;
        this.description = description;
    }

    static Standing of(Result result) {
        if (result.plan().isEmpty()) {
            return NONE;
        } else if (result.repair().isPresent()) {
            return switch (result.repair().get().status()) {
                case OPTIMAL -> REPAIRED;
                case LOCALLY_OPTIMAL -> REPAIRED_LOCALLY;
                default -> REPAIRED_UNPROVEN;
            };
        } else if (Verdict.suitsSample(result)) {
            return SAMPLED;
        }
        return switch (result.status()) {
            case OPTIMAL -> BEST;
            case LOCALLY_OPTIMAL -> LOCALLY_BEST;
            case UNBOUNDED -> result.feasible() ? UNBOUNDED : LAST_POINT;
            default -> result.feasible() ? FEASIBLE : LAST_POINT;
        };
    }

    String description() {
        return description;
    }

    /** The name of a table of the plan, which is the plain one only for a best plan of the model as given. */
    String title(String table) {
        return mark.isEmpty() ? table : mark + " " + table;
    }

    /** Every name that such a table can have. */
    static List<String> titles(String table) {
        List<String> titles = new ArrayList<>();
        for (Standing standing : values()) {
            titles.add(standing.title(table));
        }
        return titles;
    }
}
