package org.hhoverify.reports.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.reports.internal.text.Escape;

/**
 * An SVG document on a white ground, in pixels from the top left. It has no ids and no style sheet, so any number of
 * them can share a page. Text is escaped here; attributes are the caller's own constants.
 */
public final class Svg {
    public static final String MIDDLE = "text-anchor=\"middle\"";
    public static final String END = "text-anchor=\"end\"";
    /** A generous width of one character of the 12 pixel font. */
    public static final double CHARACTER_WIDTH = 7;

    private static final int TITLE_LINE_HEIGHT = 18;

    private final StringBuilder body = new StringBuilder();
    private final String title;
    private final int width;
    private final int top;

    /** Starts with the title, wrapped to the width. */
    public Svg(String title, int width) {
        this.title = title;
        this.width = width;
        int y = 4;
        for (String line : wrap(title, width / 8)) {
            y += TITLE_LINE_HEIGHT;
            text(width / 2.0, y, line, MIDDLE + " font-size=\"13\" font-weight=\"bold\"");
        }
        top = y + 14;
    }

    /** The first free row below the title. */
    public int top() {
        return top;
    }

    public Svg text(double x, double y, String text, String attributes) {
        return markup("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\"" + spaced(attributes) + ">"
                + Escape.xml(text) + "</text>");
    }

    /** Text that reads upward, centred on the point. */
    public Svg verticalText(double x, double y, String text) {
        return text(x, y, text, MIDDLE + " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"");
    }

    public Svg path(Outline outline, String attributes) {
        return outline.isEmpty() ? this : markup("<path d=\"" + outline + "\"" + spaced(attributes) + "/>");
    }

    public Svg openGroup(String attributes) {
        return markup("<g" + spaced(attributes) + ">");
    }

    public Svg closeGroup() {
        return markup("</g>");
    }

    public String finish(double height) {
        String size = "width=\"" + width + "\" height=\"" + number(height) + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + width + " " + number(height)
                + "\" role=\"img\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"12\" fill=\"#222\">\n<title>"
                + Escape.xml(title) + "</title>\n<rect " + size + " fill=\"#fff\"/>\n" + body + "</svg>\n";
    }

    private Svg markup(String element) {
        body.append(element).append('\n');
        return this;
    }

    private static String spaced(String attributes) {
        return attributes.isEmpty() ? "" : " " + attributes;
    }

    private static String number(double pixels) {
        return Outline.tenths(Math.round(pixels * 10));
    }

    private static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        String rest = Escape.oneLine(text).strip();
        while (rest.length() > columns) {
            int gap = Math.max(rest.lastIndexOf(' ', columns - 1), rest.lastIndexOf('/', columns - 1));
            int end = gap > 0 ? gap + 1 : columns;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end);
        }
        lines.add(rest);
        return lines;
    }
}
