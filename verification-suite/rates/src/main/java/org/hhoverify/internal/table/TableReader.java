package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hhoverify.internal.input.BadInputException;

/**
 * The second stage: finds the tables in a text. Numbers stand under their names ({@link Grid}), after them in a row
 * ({@link Sideways}), each beside its own ({@link Log}), or in {@link JsonTables JSON}. A layout that names a size is
 * preferred to one that does not.
 */
final class TableReader {
    /** Comments and code fences. */
    private static final Pattern AROUND_JSON = Pattern.compile("(?m)^[ \t]*+(#|//|```).*");

    private TableReader() {}

    static Reading read(String file, String text, Selection selection) {
        Sought sized = new Sought(selection, true);
        String bare = AROUND_JSON.matcher(text).replaceAll("");
        if (Json.starts(bare)) {
            return new JsonTables(file, sized).read(bare);
        }
        Source source = Source.of(file, text);
        List<Function<Delimiter, Reading>> layouts = new ArrayList<>();
        for (Sought sought : List.of(sized, new Sought(selection, false))) {
            layouts.add(delimiter -> Sideways.read(source, delimiter, sought));
            layouts.add(delimiter -> new Grid(source, delimiter, sought, Header.Place.TEXT).read());
            layouts.add(delimiter -> new Grid(source, delimiter, sought, Header.Place.COMMENT).read());
            layouts.add(delimiter -> delimiter == Delimiter.BLANKS ? Log.read(source, sought) : Reading.NONE);
        }
        layouts.add(delimiter -> new Grid(source, delimiter, sized, Header.Place.NOWHERE).read());
        for (Function<Delimiter, Reading> layout : layouts) {
            // The first delimiter that fits every row counts; if none does, the error of the likeliest.
            List<BadInputException> problems = new ArrayList<>();
            for (Delimiter delimiter : Delimiter.values()) {
                try {
                    Reading reading = layout.apply(delimiter);
                    if (!reading.tables().isEmpty()) {
                        return reading.withoutFooters(source);
                    }
                } catch (BadInputException problem) {
                    problems.add(problem);
                }
            }
            if (!problems.isEmpty()) {
                throw problems.get(0);
            }
        }
        throw new BadInputException(file
                + (source.lines().stream().noneMatch(Line::isText)
                        ? ": the file holds no table"
                        : ": found no header with a size column and rows of numbers under it; name that column h,"
                                + " cells or dofs, or give its name with --size"));
    }
}
