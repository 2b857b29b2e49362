package org.ravine.server.store;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes and deletes attachments. H2 holds a whole transaction in the heap, so large ones go in ahead of their job and
 * out after it, a little at a time. Meanwhile the job's number is in the table litter, by which what a crash leaves of
 * them is found.
 */
final class Shelves {
    private static final int DELETED_AT_ONCE = 8;

    /** A job has its inputs from the start, and its other blocks once it is done. */
    private static final String DELETE_STRAY = """
            DELETE FROM block WHERE job = ?1 AND NOT EXISTS (
              SELECT 1 FROM job WHERE number = ?1 AND (state = 'done' OR block.kind = 'INPUT'))
            FETCH FIRST ?2 ROWS ONLY""";

    private final Database database;

    /** A commit writes the changes of every open transaction, so those that are large take turns. */
    private final Object turn = new Object();

    @SuppressWarnings("ArrayRecordComponent") // blocks are never compared
    private record Block(Attachment of, int place, byte[] bytes) {}

    Shelves(Database database) {
        this.database = database;
    }

    /**
     * Stores attachments together with a change of their job's row. If that changes no row, they are not kept. The job
     * must have no litter, which a new one cannot have.
     */
    void put(long job, List<Attachment> attachments, Database.Work<Integer> change) {
        try {
            List<Block> rest = sendAhead(job, attachments);
            database.write(sql -> {
                if (change.in(sql) > 0) {
                    insert(sql, job, rest);
                    sql.update("DELETE FROM litter WHERE job = ?", job);
                }
                return rest;
            });
        } finally {
            sweep(job);
        }
    }

    /** Returns the last blocks, which together are less than a full one. */
    private List<Block> sendAhead(long job, List<Attachment> attachments) {
        List<Block> pending = new ArrayList<>();
        for (Attachment attachment : attachments) {
            try (InputStream in = attachment.content().open()) {
                int size = Blocks.SIZE;
                for (int place = 0; size == Blocks.SIZE; place++) {
                    Block block = new Block(attachment, place, in.readNBytes(Blocks.SIZE));
                    size = block.bytes().length;
                    pending.add(block);
                    if (pending.stream().mapToInt(one -> one.bytes().length).sum() >= Blocks.SIZE) {
                        inTurn(sql -> mark(sql, job) + insert(sql, job, pending));
                        pending.clear();
                    }
                }
            } catch (IOException e) {
                throw new StoreException(e);
            }
        }
        return pending;
    }

    private static int insert(Sql sql, long job, List<Block> blocks) throws SQLException {
        for (Block block : blocks) {
            sql.update(
                    "INSERT INTO block VALUES (?, ?, ?, ?, ?, ?)",
                    job,
                    block.of().kind().name(),
                    block.of().name(),
                    block.place(),
                    block.bytes().length,
                    block.bytes());
        }
        return blocks.size();
    }

    /** Notes that a job may have blocks that are not its own. */
    static int mark(Sql sql, long job) throws SQLException {
        return sql.update("MERGE INTO litter VALUES (?)", job);
    }

    /** Deletes those blocks, if that was noted. */
    void sweep(long job) {
        while (!database.transact(sql -> sql.query("SELECT 1 FROM litter WHERE job = ?", row -> 1, job))
                .isEmpty()) {
            inTurn(sql -> sql.update(DELETE_STRAY, job, DELETED_AT_ONCE) == DELETED_AT_ONCE
                    ? 0
                    : sql.update("DELETE FROM litter WHERE job = ?", job));
        }
    }

    void sweepAll() {
        database.transact(sql -> sql.query("SELECT job FROM litter", row -> row.getLong(1)))
                .forEach(this::sweep);
    }

    private void inTurn(Database.Work<Integer> work) {
        synchronized (turn) {
            database.transact(work);
        }
    }
}
