package org.ravine.conformance.junit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.ravine.conformance.Check;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.Outcome;

/**
 * Makes a test of each check.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; conforms() {
 *     return ConformanceTests.of(Conformance.of(new MySolver()).withLevel(1));
 * }
 * </pre>
 */
public final class ConformanceTests {
    private ConformanceTests() {}

    /** A container for each subject. A skip is an aborted test with its reason, and so is unloading. */
    public static Stream<DynamicNode> of(Conformance suite) {
        Map<String, List<DynamicTest>> subjects = suite.checks().stream()
                .collect(groupingBy(Check::subject, LinkedHashMap::new, mapping(ConformanceTests::test, toList())));
        DynamicTest unloading = DynamicTest.dynamicTest(
                "bundle/*", () -> Assumptions.abort("bundle/*: these need OSGi; run 'ravine certify' on the jar"));
        return Stream.concat(
                subjects.entrySet().stream()
                        .map(tests -> DynamicContainer.dynamicContainer(tests.getKey(), tests.getValue())),
                Stream.of(unloading));
    }

    private static DynamicTest test(Check check) {
        return DynamicTest.dynamicTest(check.id(), () -> {
            Outcome outcome = check.run();
            // Maven's summary shows a dynamic test by its number, so the message names it.
            String message = check + ": " + outcome.reason();
            if (outcome.kind() == Outcome.Kind.FAILED) {
                Assertions.fail(message);
            }
            Assumptions.assumeTrue(outcome.kind() == Outcome.Kind.PASSED, message);
        });
    }
}
