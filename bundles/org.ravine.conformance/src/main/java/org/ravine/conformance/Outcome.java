package org.ravine.conformance;

/**
 * How a check ended.
 *
 * @param reason why it failed or was skipped; empty if it passed
 */
public record Outcome(Kind kind, String reason) {
    /** The three ends. */
    public enum Kind {
        PASSED,
        FAILED,
        SKIPPED
    }
}
