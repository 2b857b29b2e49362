package org.ravine.api;

import java.util.List;
import java.util.Optional;

/**
 * A family of linear programs in a parameter t: the costs are c + t {@code costRates}, and both limits of each row move
 * by t {@code limitRates}.
 *
 * @param from the least t, which may be -∞
 * @param to the greatest t, which may be ∞
 */
public record Sweep(Values costRates, Values limitRates, double from, double to) {
    /**
     * What holds on an interval of t. An end that it shares with an optimal piece belongs to that one.
     *
     * @param status optimal, infeasible or unbounded
     * @param optimum for an optimal piece
     */
    public record Piece(double from, double to, Status status, Optional<Optimum> optimum) {}

    /** The optimal plan {@code plan} + t {@code planRates}, whose value is constant + linear t + quadratic t². */
    public record Optimum(Values plan, Values planRates, double constant, double linear, double quadratic) {
        public double value(double t) {
            return constant + t * (linear + t * quadratic);
        }
    }

    /**
     * The pieces, from the least t on.
     *
     * @param status optimal if they cover the whole range, or else the reason why they end early
     */
    public record Analysis(Status status, String message, List<Piece> pieces) {
        public Analysis {
            pieces = List.copyOf(pieces);
        }
    }
}
