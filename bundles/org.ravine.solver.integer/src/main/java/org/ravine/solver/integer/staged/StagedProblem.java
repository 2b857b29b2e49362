package org.ravine.solver.integer.staged;

import org.osgi.annotation.versioning.ConsumerType;
import org.ravine.api.Sense;

/**
 * A process whose state moves by x(k + 1) = F(k, x(k), u(k)), and whose objective is the sum of f(k, x(k), u(k)) over
 * the stages k = 0 to N - 1. Each method must give the same answer whenever it is asked the same.
 *
 * @param <S> a state: immutable, with {@code equals} and {@code hashCode}, as a number or a record has
 * @param <U> a control
 */
@ConsumerType
public interface StagedProblem<S, U> {
    Sense sense();

    /** N, which may be 0. */
    int stages();

    /** The states from which the process may start. Of equally good ones, the first is chosen. */
    Iterable<S> initialStates();

    /** The controls that a stage allows in a state; none at a dead end. Of equally good ones, the first is chosen. */
    Iterable<U> controls(int stage, S state);

    /** F: the state in which the next stage begins. */
    S next(int stage, S state, U control);

    /** f: the stage's share of the objective, which must be finite. */
    double value(int stage, S state, U control);

    /** Whether the process may end in a state. */
    default boolean mayEndIn(S state) {
        return true;
    }
}
