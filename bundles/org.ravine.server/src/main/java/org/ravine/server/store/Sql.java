package org.ravine.server.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Statements in a transaction. Values get in only as parameters. */
record Sql(Connection connection) {
    /** Reads the row that a result is at. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns the number of rows that changed. */
    int update(String statement, Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            return bound(prepared, values).executeUpdate();
        }
    }

    <T> List<T> query(String statement, Row<T> reader, Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement);
                ResultSet rows = bound(prepared, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        }
    }

    private static PreparedStatement bound(PreparedStatement statement, Object... values) throws SQLException {
        for (int k = 0; k < values.length; k++) {
            statement.setObject(k + 1, values[k]);
        }
        return statement;
    }
}
