package org.hhoverify.reports.internal.text;

import java.util.regex.Pattern;

/** Keeps text from being read as markup or as a command. */
public final class Escape {
    private static final Pattern SHELL_SAFE = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");
    private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private Escape() {}

    /** For the content and the quoted attributes of XML, SVG and HTML. */
    public static String xml(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** For one line of Markdown, or one cell of a table. */
    public static String markdown(String text) {
        return MARKDOWN_SPECIAL.matcher(oneLine(text)).replaceAll("\\\\$0");
    }

    /** As one word of a POSIX shell. */
    public static String shell(String word) {
        return SHELL_SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Printable, with a space for each line break. */
    public static String oneLine(String text) {
        return printable(LINE_BREAK.matcher(text).replaceAll(" "));
    }

    /** Replaces what XML forbids and what a terminal would obey: control characters and broken surrogate pairs. */
    public static String printable(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints().filter(c -> c != '\r').forEach(c -> kept.appendCodePoint(isPrintable(c) ? c : 0xFFFD));
        return kept.toString();
    }

    private static boolean isPrintable(int c) {
        boolean forbidden = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
        return c == '\n' || c == '\t' || !(forbidden || Character.isISOControl(c));
    }
}
