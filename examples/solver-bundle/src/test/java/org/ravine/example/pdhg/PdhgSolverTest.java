package org.ravine.example.pdhg;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.junit.ConformanceTests;

class PdhgSolverTest {
    /** With the level pinned, a newer suite cannot break this build. */
    @TestFactory
    Stream<DynamicNode> conforms() {
        return ConformanceTests.of(Conformance.of(new PdhgSolver()).withLevel(1));
    }
}
