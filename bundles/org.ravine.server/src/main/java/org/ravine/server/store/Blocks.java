package org.ravine.server.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** An attachment as rows of bytes. It is read a row at a time, so a slow reader holds neither heap nor connection. */
final class Blocks extends InputStream {
    /** The last block is never full, and so a reader can tell the end from a job that was deleted under it. */
    static final int SIZE = 1 << 17;

    private final Database database;
    private final long job;
    private final Attachment.Kind kind;
    private final String name;
    private final Consumer<StoreException> failed;
    private ByteArrayInputStream block = new ByteArrayInputStream(new byte[0]);
    private int place;
    private boolean isLast;

    Blocks(Database database, long job, Attachment.Kind kind, String name, Consumer<StoreException> failed) {
        this.database = database;
        this.job = job;
        this.kind = kind;
        this.name = name;
        this.failed = failed;
    }

    private ByteArrayInputStream current() throws IOException {
        if (block.available() == 0 && !isLast) {
            List<byte[]> found = fetch();
            if (found.isEmpty()) {
                throw new Job.Deleted();
            }
            block = new ByteArrayInputStream(found.get(0));
            isLast = found.get(0).length < SIZE;
            place++;
        }
        return block;
    }

    private List<byte[]> fetch() {
        try {
            return database.transact(sql -> sql.query(
                    "SELECT bytes FROM block WHERE job = ? AND kind = ? AND name = ? AND place = ?",
                    row -> row.getBytes(1),
                    job,
                    kind.name(),
                    name,
                    place));
        } catch (StoreException e) {
            failed.accept(e);
            throw e;
        }
    }

    @Override
    public int read() throws IOException {
        return current().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : current().read(bytes, offset, length);
    }

    /** Gzip looks for a further member only if this says that there is more. */
    @Override
    public int available() throws IOException {
        return current().available();
    }
}
