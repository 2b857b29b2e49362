package org.ravine.server.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;
import org.ravine.api.InputException;
import org.ravine.engine.io.FileFaults;

/** The H2 file, and its transactions. Thread-safe. */
final class Database implements AutoCloseable {
    /**
     * With no write delay, a commit writes for itself, where H2's background writer might hold it in memory. Syncs
     * are frequent, so the space of old versions can be used again soon. H2 must not close when the JVM starts to exit,
     * because the jobs are stopped after that. Nor does it compact when it closes, which has been known to lose data.
     */
    private static final String SETTINGS = ";WRITE_DELAY=0;RETENTION_TIME=1000;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0"
            + ";DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE=8192;MAX_COMPACT_TIME=0";

    private static final int MAX_CONNECTIONS = 2048;

    private final JdbcDataSource source = new JdbcDataSource();
    private final Path file;
    private final AtomicLong commits = new AtomicLong();
    private final Object syncing = new Object();
    private long synced;
    private JdbcConnectionPool pool;
    private boolean closed;

    /** What is done in one transaction. */
    interface Work<T> {
        T in(Sql sql) throws SQLException, IOException;
    }

    /**
     * Opens the database in a folder, and brings its tables up to date.
     *
     * @throws InputException if it cannot be opened
     */
    Database(Path folder) {
        String name = folder.toAbsolutePath().resolve("jobs").toString();
        file = Path.of(name + ".mv.db");
        if (name.contains(";")) {
            throw FileFaults.of(folder, "H2 cannot keep a database under a path with a semicolon");
        }
        // An interrupt closes the channel of a plain file for all threads; "retry" opens it again.
        source.setURL("jdbc:h2:retry:" + name + SETTINGS);
        pool = newPool();
        try {
            Schema.update(this, file);
        } catch (StoreException e) {
            close();
            boolean isTaken =
                    e.getCause() instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
            throw FileFaults.of(
                    file, isTaken ? "another server is using these jobs" : "cannot be opened: " + e.getMessage());
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    private JdbcConnectionPool newPool() {
        JdbcConnectionPool made = JdbcConnectionPool.create(source);
        made.setMaxConnections(MAX_CONNECTIONS);
        return made;
    }

    /** What this changes outlives the process, but not yet a loss of power. */
    <T> T transact(Work<T> work) {
        JdbcConnectionPool used = pool();
        try (Connection connection = used.getConnection()) {
            connection.setAutoCommit(false);
            T result = work.in(new Sql(connection));
            connection.commit();
            return result;
        } catch (SQLException | IOException | IllegalStateException e) {
            renew(used);
            throw new StoreException(e);
        }
    }

    /** A transaction that is synced. Threads that commit at the same time share one sync. */
    <T> T write(Work<T> work) {
        T result = transact(work);
        long mine = commits.incrementAndGet();
        synchronized (syncing) {
            if (synced < mine) {
                long upTo = commits.get();
                transact(sql -> sql.update("CHECKPOINT SYNC"));
                synced = upTo;
            }
        }
        return result;
    }

    private synchronized JdbcConnectionPool pool() {
        if (closed) {
            throw new StoreException(new IOException("the job store is closed"));
        }
        return pool;
    }

    /** H2 shuts a database when the heap or the disk runs out. A new connection opens it again. */
    private synchronized void renew(JdbcConnectionPool failed) {
        if (!closed && pool.equals(failed)) {
            pool = newPool();
            failed.dispose();
        }
    }

    Path file() {
        return file;
    }

    /** The database closes with its last connection. */
    @Override
    public synchronized void close() {
        closed = true;
        pool.dispose();
    }
}
