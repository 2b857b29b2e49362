package org.ravine.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;

class JobStoreTest {
    @TempDir
    Path folder;

    private static Job add(JobStore store, String id, byte[] content) {
        store.add(id, "m.lp", "{}", List.of(Attachment.of(Attachment.Kind.INPUT, "m.lp", content)));
        return store.find(id).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 131_071, 131_072, 131_073, 400_000})
    void aFileComesBackWhole(int size) throws IOException {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        try (JobStore store = new JobStore(folder)) {
            add(store, "a", content);
        }

        try (JobStore store = new JobStore(folder)) {
            Job job = store.find("a").orElseThrow();
            assertThat(store.sizes(job, Attachment.Kind.INPUT)).isEqualTo(Map.of("m.lp", (long) size));
            assertThat(store.open(job, Attachment.Kind.INPUT, "m.lp").readAllBytes())
                    .isEqualTo(content);
        }
    }

    @Test
    void aFileThatIsDeletedUnderItsReaderDoesNotSeemToEnd() throws IOException {
        try (JobStore store = new JobStore(folder)) {
            Job job = add(store, "a", new byte[400_000]);
            InputStream in = store.open(job, Attachment.Kind.INPUT, "m.lp");
            assertThat(in.read()).isZero();

            store.delete(job);

            assertThatThrownBy(in::readAllBytes).hasMessageContaining("deleted");
        }
    }

    @Test
    void aJobWhoseFileBreaksOffIsNotKeptAndTheStoreGoesOn() {
        Attachment broken = new Attachment(Attachment.Kind.INPUT, "n.dat", () -> {
            throw new IOException("gone");
        });
        try (JobStore store = new JobStore(folder)) {
            assertThatThrownBy(() -> store.add(
                            "a",
                            "m.lp",
                            "{}",
                            List.of(Attachment.of(Attachment.Kind.INPUT, "m.lp", new byte[400_000]), broken)))
                    .isInstanceOf(StoreException.class);

            add(store, "b", new byte[1]);
            assertThat(store.unfinished()).extracting(Job::id).containsExactly("b");
        }
        assertThat(blocks(folder)).isOne();
    }

    private static int blocks(Path folder) {
        try (Database database = new Database(folder)) {
            return database.transact(sql -> sql.query("SELECT 1 FROM block", row -> 1))
                    .size();
        }
    }

    @Test
    void whatACrashLeavesOfALargeWriteIsSweptAway() throws IOException {
        Path image = Files.createDirectory(folder.resolve("image"));
        Attachment large = Attachment.of(Attachment.Kind.OUTPUT, "large", new byte[1_000_000]);
        Attachment crash = new Attachment(Attachment.Kind.OUTPUT, "crash", () -> {
            Files.copy(folder.resolve("jobs.mv.db"), image.resolve("jobs.mv.db"));
            return InputStream.nullInputStream();
        });
        try (JobStore store = new JobStore(folder)) {
            store.finish(add(store, "a", new byte[1]), "optimal", List.of(large, crash));
        }
        assertThat(blocks(image)).isGreaterThan(5);

        try (JobStore store = new JobStore(image)) {
            assertThat(store.unfinished()).hasSize(1);
        }

        assertThat(blocks(image)).isOne();
    }

    @Test
    void anInterruptDoesNotCloseTheStore() {
        try (JobStore store = new JobStore(folder)) {
            Thread.currentThread().interrupt();
            add(store, "a", new byte[1]);
            Thread.interrupted();

            assertThat(add(store, "b", new byte[1]).state()).isEqualTo(Job.State.QUEUED);
        }
    }

    @Test
    void onlyJobsThatAreDoneExpireAndTheyLeaveNothing() {
        try (JobStore store = new JobStore(folder)) {
            Job done = add(store, "done", new byte[1]);
            add(store, "waiting", new byte[1]);
            store.finish(done, "optimal", List.of(Attachment.of(Attachment.Kind.OUTPUT, "x", new byte[1])));

            assertThat(store.expire(Instant.now().minusSeconds(3600))).isZero();
            assertThat(store.expire(Instant.now().plusSeconds(1))).isOne();

            store.finish(done, "optimal", List.of(Attachment.of(Attachment.Kind.OUTPUT, "late", new byte[1])));
            assertThat(store.page(Long.MAX_VALUE, Optional.empty(), 9))
                    .extracting(Job::id)
                    .containsExactly("waiting");
            assertThat(store.sizes(done, Attachment.Kind.INPUT)).isEmpty();
            assertThat(store.sizes(done, Attachment.Kind.OUTPUT)).isEmpty();
        }
    }

    /**
     * A copy of the open file is what a kill would leave. H2 puts a commit into freed space once that is a second old.
     */
    @Test
    void everyCommitOutlivesACrashRightAfterIt() throws IOException {
        Random random = new Random(1);
        Path image = Files.createDirectory(folder.resolve("image"));
        try (JobStore store = new JobStore(folder)) {
            Instant end = Instant.now().plusSeconds(2);
            for (int k = 0; k < 30 || Instant.now().isBefore(end); k++) {
                Job job = add(store, "job" + k, new byte[random.nextBoolean() ? 100 : random.nextInt(80_000)]);
                if (random.nextBoolean()) {
                    store.delete(job);
                }

                Files.copy(
                        folder.resolve("jobs.mv.db"), image.resolve("jobs.mv.db"), StandardCopyOption.REPLACE_EXISTING);

                try (JobStore crashed = new JobStore(image)) {
                    assertThat(crashed.unfinished()).isEqualTo(store.unfinished());
                }
            }
        }
    }

    @Test
    void aStoreOfALaterReleaseIsRefused() {
        try (Database database = new Database(folder)) {
            database.write(sql -> sql.update("INSERT INTO schema_version VALUES (99)"));
        }

        assertThatThrownBy(() -> new JobStore(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("version 99");
    }

    @Test
    void aFileThatIsNoStoreIsRefusedAndLeftAsItIs() throws IOException {
        String text = "not a database\n".repeat(1000);
        Path file = Files.writeString(folder.resolve("jobs.mv.db"), text);

        assertThatThrownBy(() -> new JobStore(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be opened");
        assertThat(file).hasContent(text);
    }
}
