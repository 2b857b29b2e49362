package org.ravine.server.store;

import java.nio.file.Path;
import java.util.List;
import org.ravine.engine.io.FileFaults;

/**
 * The tables, and the steps from each version of them to the next. A released step never changes: add another. H2
 * commits a change of tables at once, so each statement must bear being run again after a crash.
 */
final class Schema {
    private static final List<String> STEPS = List.of("""
            CREATE TABLE IF NOT EXISTS job (
              number BIGINT PRIMARY KEY, id VARCHAR NOT NULL UNIQUE, name VARCHAR NOT NULL, request VARCHAR NOT NULL,
              state VARCHAR NOT NULL, status VARCHAR, attempts INT NOT NULL, cancelled BOOLEAN NOT NULL,
              submitted BIGINT NOT NULL, started BIGINT, finished BIGINT);
            CREATE INDEX IF NOT EXISTS job_by_end ON job (finished);
            CREATE TABLE IF NOT EXISTS block (
              job BIGINT, kind VARCHAR, name VARCHAR, place INT, size INT NOT NULL, bytes VARBINARY NOT NULL,
              PRIMARY KEY (job, kind, name, place));
            CREATE TABLE IF NOT EXISTS litter (job BIGINT PRIMARY KEY)""");

    private Schema() {}

    static void update(Database database, Path file) {
        int version = database.transact(sql -> {
            sql.update("CREATE TABLE IF NOT EXISTS schema_version (version INT PRIMARY KEY)");
            return sql.query("SELECT MAX(version) FROM schema_version", row -> row.getInt(1))
                    .get(0);
        });
        if (version > STEPS.size()) {
            throw FileFaults.of(
                    file,
                    "a later Ravine wrote these jobs, in version " + version + " of the store; this one reads up to "
                            + STEPS.size());
        }
        for (int from = version; from < STEPS.size(); from++) {
            int reached = from + 1;
            database.write(sql -> {
                for (String statement : STEPS.get(reached - 1).split(";", -1)) {
                    sql.update(statement);
                }
                return sql.update("INSERT INTO schema_version VALUES (?)", reached);
            });
        }
    }
}
