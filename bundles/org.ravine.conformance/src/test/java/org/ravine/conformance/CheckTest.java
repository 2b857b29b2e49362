package org.ravine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ravine.conformance.checks.Trial;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Guard;

class CheckTest {
    private final Guard patient = new Guard(Duration.ofMinutes(1));

    @Test
    void aCheckAboveThePinnedLevelIsListedAsSkipped() {
        Trial later = new Trial("later", 2, over -> Breach.unless(false, "it ran"));
        assertThat(new Check("s", later, patient, 1).run())
                .isEqualTo(new Outcome(Outcome.Kind.SKIPPED, "it was added in level 2"));
        assertThat(new Check("s", later, patient, 2).run()).isEqualTo(new Outcome(Outcome.Kind.FAILED, "it ran"));
    }

    @Test
    void aSubjectThatIsAlwaysLateIsGivenUp() {
        Trial slow = new Trial("slow", 1, over -> {
            while (!over.getAsBoolean()) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        Check check = new Check("s", slow, new Guard(Duration.ofMillis(10)), 1);
        assertThat(Stream.generate(check::run).limit(4).map(Outcome::reason))
                .startsWith("it did not end within 0.01 s")
                .endsWith("3 earlier checks ran out of time");
    }

    @Test
    void anExceptionThatCannotBePrintedIsNamed() {
        class Speechless extends RuntimeException {
            private static final long serialVersionUID = 1L;

            @Override
            public String getMessage() {
                throw new IllegalStateException();
            }
        }
        Trial trial = new Trial("throws", 1, over -> {
            throw new Speechless();
        });
        assertThat(new Check("s", trial, patient, 1).run().reason()).endsWith("Speechless");
    }
}
