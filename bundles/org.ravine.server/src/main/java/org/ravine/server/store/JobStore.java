package org.ravine.server.store;

import java.io.InputStream;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ravine.api.InputException;

/**
 * The jobs. A change is whole, and on the disk, when its method returns. Thread-safe. Any method may throw {@link
 * StoreException}.
 */
public final class JobStore implements AutoCloseable {
    private static final int EXPIRED_AT_ONCE = 200;

    private final Database database;
    private final Shelves shelves;
    private final AtomicLong lastNumber;

    /**
     * Opens the store in a folder, or makes it.
     *
     * @throws InputException if it is in use, damaged, or from a later release
     */
    public JobStore(Path folder) {
        database = new Database(folder);
        shelves = new Shelves(database);
        shelves.sweepAll();
        lastNumber =
                new AtomicLong(database.transact(sql -> sql.query("SELECT MAX(number) FROM job", row -> row.getLong(1)))
                        .get(0));
    }

    /** Adds a job as queued. */
    public void add(String id, String name, String request, List<Attachment> files) {
        // A number is never given twice, even after a restart with the newest job deleted: it may be a client's cursor.
        long now = System.currentTimeMillis();
        long number = lastNumber.updateAndGet(last -> Math.max(last + 1, now));
        shelves.put(
                number,
                files,
                sql -> sql.update(
                        "INSERT INTO job VALUES (?, ?, ?, ?, 'queued', NULL, 0, FALSE, ?, NULL, NULL)",
                        number,
                        id,
                        name,
                        request,
                        now));
    }

    /** Counts an attempt. */
    public void start(Job job) {
        database.write(sql -> sql.update(
                "UPDATE job SET state = 'running', attempts = attempts + 1, started = ? WHERE number = ?",
                System.currentTimeMillis(),
                job.number()));
    }

    /** Takes a job that was interrupted back to queued. */
    public void requeue(Job job) {
        database.write(sql ->
                sql.update("UPDATE job SET state = 'queued' WHERE number = ? AND state = 'running'", job.number()));
    }

    /** Notes that a job is to stop, so that a restart does not run it again. */
    public void cancel(String id) {
        database.write(sql -> sql.update("UPDATE job SET cancelled = TRUE WHERE id = ? AND state <> 'done'", id));
    }

    /** Ends a job that is not done, unless it has been deleted. */
    public void finish(Job job, String status, List<Attachment> attachments) {
        shelves.sweep(job.number()); // an earlier try may have failed, and its sweep too
        shelves.put(
                job.number(),
                attachments,
                sql -> sql.update(
                        "UPDATE job SET state = 'done', status = ?, finished = ? WHERE number = ?",
                        status,
                        System.currentTimeMillis(),
                        job.number()));
    }

    public void delete(Job job) {
        delete(List.of(job));
    }

    private void delete(List<Job> jobs) {
        database.write(sql -> {
            for (Job job : jobs) {
                sql.update("DELETE FROM job WHERE number = ?", job.number());
                Shelves.mark(sql, job.number());
            }
            return jobs;
        });
        jobs.forEach(job -> shelves.sweep(job.number()));
    }

    /** Deletes the jobs that were done before a time, and says how many. */
    public int expire(Instant before) {
        int count = 0;
        while (true) {
            List<Job> old = select("finished < ? LIMIT ?", before.toEpochMilli(), EXPIRED_AT_ONCE);
            if (old.isEmpty()) {
                return count;
            }
            delete(old);
            count += old.size();
        }
    }

    public Optional<Job> find(String id) {
        return select("id = ?", id).stream().findFirst();
    }

    /** The jobs that are not done, oldest first. */
    public List<Job> unfinished() {
        return select("finished IS NULL ORDER BY number");
    }

    /** Some jobs with numbers below one, newest first. */
    public List<Job> page(long before, Optional<Job.State> state, int most) {
        return select(
                "number < ? AND state LIKE ? ORDER BY number DESC LIMIT ?",
                before,
                state.map(Job.State::id).orElse("%"),
                most);
    }

    private List<Job> select(String condition, Object... values) {
        return database.transact(sql -> sql.query("SELECT * FROM job WHERE " + condition, JobStore::job, values));
    }

    private static Job job(ResultSet row) throws SQLException {
        return new Job(
                row.getLong("number"),
                row.getString("id"),
                row.getString("name"),
                row.getString("request"),
                Job.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                Optional.ofNullable(row.getString("status")),
                row.getInt("attempts"),
                row.getBoolean("cancelled"),
                Instant.ofEpochMilli(row.getLong("submitted")),
                Optional.ofNullable(row.getObject("started", Long.class)).map(Instant::ofEpochMilli),
                Optional.ofNullable(row.getObject("finished", Long.class)).map(Instant::ofEpochMilli));
    }

    /** The names of a job's attachments of one kind, with their sizes. */
    public Map<String, Long> sizes(Job job, Attachment.Kind kind) {
        Map<String, Long> sizes = new TreeMap<>();
        database.transact(sql -> sql.query(
                        "SELECT name, size FROM block WHERE job = ? AND kind = ?",
                        row -> Map.entry(row.getString(1), row.getLong(2)),
                        job.number(),
                        kind.name()))
                .forEach(block -> sizes.merge(block.getKey(), block.getValue(), Long::sum));
        return sizes;
    }

    /** The bytes of an attachment. Reading them fails if there is none. */
    public InputStream open(Job job, Attachment.Kind kind, String name) {
        return open(job, kind, name, failure -> {});
    }

    /** The same, for a reader that would not pass a failure of the store on. */
    public InputStream open(Job job, Attachment.Kind kind, String name, Consumer<StoreException> failed) {
        return new Blocks(database, job.number(), kind, name, failed);
    }

    /** The size of the store's file. */
    public long bytes() {
        return database.file().toFile().length();
    }

    /** The bytes by which it could grow. */
    public long room() {
        return database.file().toFile().getUsableSpace();
    }

    @Override
    public void close() {
        database.close();
    }
}
