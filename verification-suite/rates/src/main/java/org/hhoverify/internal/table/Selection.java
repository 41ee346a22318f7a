package org.hhoverify.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table's columns. What is null or empty is told from their names and numbers.
 *
 * @param dimension turns a count N into the size N^(−1/dimension)
 * @param ratio by which the size falls from one level to the next
 * @param measured the columns to judge, or the titles of the tables to judge
 * @param ignored the columns to leave out
 * @param keys the columns that tell the series of a long table apart
 * @param ofValues whether the columns hold values that settle, rather than errors
 */
public record Selection(
        @Nullable String size,
        @Nullable Integer dimension,
        @Nullable Double ratio,
        List<String> measured,
        List<String> ignored,
        List<String> keys,
        boolean ofValues) {
    boolean measures(String name) {
        return measured.stream().anyMatch(name::equalsIgnoreCase);
    }

    boolean ignores(Table table, int column) {
        return ignored.stream().anyMatch(name -> table.matching(name).contains(column));
    }
}
