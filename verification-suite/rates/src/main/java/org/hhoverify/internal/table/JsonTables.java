package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.table.Json.Kind;
import org.hhoverify.internal.table.Json.Node;
import org.hhoverify.internal.table.Sideways.Column;
import org.hhoverify.internal.table.Table.Row;

/** The tables in JSON, at any depth: lists by their names, a record for each level, or a list for each row. */
final class JsonTables {
    private final String file;
    private final Sought sought;
    private final List<Table> tables = new ArrayList<>();
    private final List<Line> passedOver = new ArrayList<>();
    private long cells;

    JsonTables(String file, Sought sought) {
        this.file = file;
        this.sought = sought;
    }

    Reading read(String text) {
        find(Json.parse(file, text), "");
        if (tables.isEmpty()) {
            throw new BadInputException(file + ": the JSON holds no table; write it as {\"h\": [..], \"error\": [..]}");
        }
        // Beside a table with sizes, lists that name no error are settings or summaries.
        boolean sized = tables.stream().anyMatch(table -> table.names().stream().anyMatch(sought::isSize));
        List<Table> aside =
                tables.stream().filter(table -> sized && isAside(table)).toList();
        aside.forEach(table -> passOver(table.rows().get(0).line(), String.join(", ", table.names())));
        tables.removeAll(aside);
        return new Reading(tables, passedOver);
    }

    private void passOver(int line, String name) {
        passedOver.add(new Line(line, name, Line.Kind.TEXT));
    }

    private boolean isAside(Table table) {
        return table.names().stream().noneMatch(name -> sought.isSize(name) || sought.isError(name))
                && !sought.isError(table.title());
    }

    private void find(Node node, String title) {
        Optional<Node> header = child(node, "columns").filter(columns -> columns.holdsOnly(Kind.SCALAR));
        Optional<Node> data = child(node, "data").filter(rows -> rows.holdsOnly(Kind.ARRAY));
        if (header.isPresent() && data.isPresent()) {
            rows(title, texts(header.get()), data.get().children());
        } else if (node.holdsOnly(Kind.OBJECT) && node.all(child -> isRecord(child, false))) {
            records(title, node);
        } else if (node.kind() == Kind.OBJECT && !isList(node)) {
            lists(title, node);
        } else if (node.holdsOnly(Kind.ARRAY) && node.all(JsonTables::isList)) {
            List<String> first = texts(node.children().get(0));
            boolean named = first.stream().noneMatch(Numerals::looksNumeric);
            rows(
                    title,
                    named ? first : Collections.nCopies(first.size(), ""),
                    node.children().subList(named ? 1 : 0, node.children().size()));
        } else if (isList(node)) {
            Column values = new Column(node.line(), node.name(), texts(node));
            add(Sideways.table(
                    file, title, node.kind() == Kind.OBJECT ? List.of(keys(node), values) : List.of(values)));
        } else {
            for (Node child : node.children()) {
                if (child.isScalar()) {
                    throw error(child, Table.quoted(child.text()) + " is not a row");
                }
                find(child, title);
            }
        }
    }

    /** An object's lists are the columns of a table, and its other numbers and words are the title. */
    private void lists(String title, Node object) {
        List<String> labels = new ArrayList<>(title.isEmpty() ? List.of() : List.of(title));
        for (Node child : object.children()) {
            String label = child.name() + " = " + child.text();
            if (child.isScalar() && tellsOfFailure(child)) {
                throw Remarks.refusal(file, new Line(child.line(), label, Line.Kind.TEXT));
            }
            if (child.isScalar() && labels.size() < 4 && label.length() < 40) {
                labels.add(label);
            }
        }
        String label = String.join(", ", labels);
        List<Column> columns = new ArrayList<>();
        int levels = levels(object);
        for (Node child : object.children()) {
            if (isList(child) || (levels > 0 && child.kind() == Kind.OBJECT && levels(child) == 0)) {
                collect(child, child.name(), levels, columns);
            } else if (!child.isScalar() && !child.name().equals("schema")) {
                find(child, (label + " " + child.name()).strip());
            }
        }
        boolean keyed = object.all(child -> child.kind() == Kind.OBJECT && isList(child));
        if (keyed && levels == 0 && !columns.isEmpty()) {
            columns.add(0, keys(object.children().get(0)));
        }
        if (columns.stream().anyMatch(column -> column.cells().stream().anyMatch(Numerals::looksNumeric))) {
            add(Sideways.table(file, label, columns));
        }
    }

    private static boolean tellsOfFailure(Node scalar) {
        boolean denied = scalar.text().matches("(?i)false|0|null|none");
        return Remarks.tellsOfFailure(scalar.text())
                || (denied ? scalar.name().matches("(?i)converged|success|ok") : Remarks.tellsOfFailure(scalar.name()));
    }

    /** A list inside another object is a column if it names an error, or has a number for each level. */
    private void collect(Node node, String name, int levels, List<Column> columns) {
        boolean column = name.equals(node.name()) || node.children().size() == levels || sought.isError(name);
        if (isList(node) && column) {
            columns.add(new Column(node.line(), name, texts(node)));
        } else if (isList(node)) {
            passOver(node.line(), name);
        } else if (node.kind() == Kind.OBJECT) {
            node.children().forEach(child -> collect(child, name + "." + child.name(), levels, columns));
        } else if (!node.isScalar()) {
            find(node, name);
        }
    }

    private void records(String title, Node node) {
        List<Map<String, String>> records = new ArrayList<>();
        List<Row> places = new ArrayList<>();
        for (Node child : node.children()) {
            Map<String, String> record =
                    new LinkedHashMap<>(node.kind() == Kind.OBJECT ? Map.of("", child.name()) : Map.of());
            flatten(child, "", record);
            records.add(record);
            places.add(new Row(child.line(), List.of(), null));
        }
        add(Table.ofRecords(file, title, places, records));
    }

    private void flatten(Node object, String prefix, Map<String, String> record) {
        int place = 0;
        for (Node child : object.children()) {
            String name = prefix + (object.kind() == Kind.ARRAY ? String.valueOf(++place) : child.name());
            if (!child.isScalar()) {
                flatten(child, name + ".", record);
            } else if (record.put(name, child.text()) != null) {
                throw error(child, Table.quoted(child.name()) + " is given twice");
            }
        }
    }

    private void rows(String title, List<String> names, List<Node> lists) {
        Limits.checkTable(file, names.size(), lists.size());
        List<Row> rows = new ArrayList<>();
        for (Node list : lists) {
            if (list.children().size() != names.size()) {
                throw error(list, list.children().size() + " cells under a header of " + names.size());
            }
            rows.add(new Row(list.line(), texts(list), null));
        }
        add(new Table(file, title, names, rows, true));
    }

    private void add(Table table) {
        cells += (long) table.names().size() * table.rows().size();
        Limits.checkCells(file, cells);
        if (!table.rows().isEmpty() && !table.names().isEmpty()) {
            tables.add(table);
        }
    }

    private BadInputException error(Node node, String cause) {
        return new BadInputException(file + ", line " + node.line() + ": " + cause);
    }

    /** The length of an object's list of sizes; 0 if it has none. */
    private int levels(Node object) {
        Stream<Node> sizes = object.children().stream().filter(child -> isList(child) && sought.isSize(child.name()));
        return sizes.mapToInt(list -> list.children().size()).max().orElse(0);
    }

    /** An array of numbers or words, or an object of them whose names are numbers, as pandas writes a column. */
    private static boolean isList(Node node) {
        return node.kind() == Kind.ARRAY
                ? node.all(Node::isScalar)
                : node.holdsOnly(Kind.SCALAR) && node.all(child -> Numerals.looksNumeric(child.name()));
    }

    /** An object of numbers and words. Beside a size, which shows that it is one level, it may hold lists too. */
    private boolean isRecord(Node node, boolean inLevel) {
        boolean sized = node.children().stream().anyMatch(child -> child.isScalar() && sought.isSize(child.name()));
        boolean level = (inLevel || sized) && levels(node) == 0;
        return node.kind() == Kind.OBJECT
                && !isList(node)
                && node.all(child -> child.isScalar() || isRecord(child, level) || (level && isList(child)));
    }

    private static Optional<Node> child(Node node, String name) {
        return node.children().stream()
                .filter(child -> child.name().equals(name))
                .findFirst();
    }

    private static Column keys(Node object) {
        return new Column(
                object.line(), "", object.children().stream().map(Node::name).toList());
    }

    private static List<String> texts(Node list) {
        return list.children().stream().map(Node::text).toList();
    }
}
