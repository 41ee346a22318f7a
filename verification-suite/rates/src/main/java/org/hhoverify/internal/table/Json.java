package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hhoverify.internal.input.BadInputException;

/** JSON, with NaN, and as Python prints its lists and dictionaries. Numbers stay text, since their digits count. */
final class Json {
    /**
     * @param name in its object; empty in an array
     * @param text of a number, a word or a string
     */
    record Node(int line, String name, Kind kind, String text, List<Node> children) {
        boolean isScalar() {
            return kind == Kind.SCALAR;
        }

        boolean all(Predicate<Node> test) {
            return children.stream().allMatch(test);
        }

        boolean holdsOnly(Kind other) {
            return !children.isEmpty() && all(child -> child.kind == other);
        }
    }

    enum Kind {
        SCALAR,
        ARRAY,
        OBJECT
    }

    /** A log may start with a bracket too, as in "[0] h = 0.1". */
    private static final Pattern START =
            Pattern.compile("\\s*+(\\{\\s*+[\"'}]|\\[\\s*+(\\{|\\[\\s*+[-\\d\"']|[-\\d.eE+]++\\s*+,[^\\]]*+]\\s*+$))");

    private static final Pattern WORD = Pattern.compile("np\\.\\w++\\(([^()]*+)\\)|[-+\\w.]++");

    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private int nodes;

    private Json(String file, String text) {
        this.file = file;
        this.text = text;
    }

    static boolean starts(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Several values in a row, as in JSON Lines, make an array. */
    static Node parse(String file, String text) {
        Json json = new Json(file, text);
        List<Node> values = new ArrayList<>();
        while (json.skipBlanks()) {
            values.add(json.value("", 0));
        }
        return values.size() == 1 ? values.get(0) : new Node(1, "", Kind.ARRAY, "", values);
    }

    private Node value(String name, int depth) {
        if (depth > Limits.DEPTH) {
            throw error("brackets may be nested at most 20 deep");
        }
        // Each row is a node beside its cells.
        Limits.checkCells(file, ++nodes / 2);
        skipBlanks();
        int start = line;
        boolean object = takes('{');
        if (!object && !takes('[')) {
            return new Node(start, name, Kind.SCALAR, scalar(), List.of());
        }
        char close = object ? '}' : ']';
        List<Node> children = new ArrayList<>();
        while (!takes(close)) {
            String key = object ? scalar() : "";
            if (object && !takes(':')) {
                throw error("expected ':' after " + Table.quoted(key));
            }
            children.add(value(key, depth + 1));
            // NumPy prints arrays without commas.
            if (!takes(',') && object && !text.startsWith(String.valueOf(close), at)) {
                throw error("expected ',' or '" + close + "'");
            }
        }
        return new Node(start, name, object ? Kind.OBJECT : Kind.ARRAY, "", children);
    }

    private String scalar() {
        if (!skipBlanks()) {
            throw error("the text ends too soon");
        }
        char quote = text.charAt(at);
        if (quote != '"' && quote != '\'') {
            Matcher word = WORD.matcher(text).region(at, text.length());
            if (!word.lookingAt()) {
                throw error("expected a value, not '" + quote + "'");
            }
            at = word.end();
            return word.group(1) == null ? word.group() : word.group(1);
        }
        StringBuilder string = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            char c = text.charAt(at);
            if (c == quote) {
                at++;
                return string.substring(0, Math.min(string.length(), Limits.LINE_LENGTH));
            }
            string.append(c == '\\' && at + 1 < text.length() ? escaped() : c);
        }
        throw error("a string is not closed");
    }

    private char escaped() {
        char c = text.charAt(++at);
        String digits = text.substring(at + 1, Math.min(at + 5, text.length()));
        if (c == 'u' && digits.matches("\\p{XDigit}{4}")) {
            at += 4;
            return (char) Integer.parseInt(digits, 16);
        }
        return "bfnrt".indexOf(c) >= 0 ? ' ' : c;
    }

    private boolean takes(char c) {
        boolean there = skipBlanks() && text.charAt(at) == c;
        at += there ? 1 : 0;
        return there;
    }

    /** Whether anything follows. */
    private boolean skipBlanks() {
        for (; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return at < text.length();
    }

    private BadInputException error(String cause) {
        return new BadInputException(file + ", line " + line + ": this is not JSON: " + cause);
    }
}
