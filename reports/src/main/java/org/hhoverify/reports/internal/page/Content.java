package org.hhoverify.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Fingerprint;

/** What a case or the summary shows, from top to bottom. Every argument is plain text, never markup. */
public final class Content {
    private static final int LONGEST_FILE_STEM = 60;

    /** A file to download. Files with the same title and text are stored once. */
    record File(String title, String name, String mediaType, String text) {}

    private final StringBuilder html = new StringBuilder();
    private final List<File> files = new ArrayList<>();

    public Content heading(String text) {
        return element("h4", text);
    }

    public Content paragraph(String text) {
        return element("p", text);
    }

    /** In small print. */
    public Content note(String text) {
        return element("small", text);
    }

    /** A command or a log, in a fixed font. */
    public Content code(String text) {
        return element("pre", text);
    }

    /** A line that leads to a case of the same page. */
    public Content link(String text, String caseId) {
        html.append("<p><a href=\"#testresult/" + Fingerprint.of(caseId) + "\">" + Escape.xml(text) + "</a></p>");
        return this;
    }

    /** Shows the table, and attaches it as CSV. */
    public Content table(Table table) {
        return tableWithoutFile(table).attach(table.title() + " (CSV)", "csv", "text/csv", table.csv());
    }

    public Content tableWithoutFile(Table table) {
        html.append("<div class=hho-table>").append(table.html()).append("</div>");
        return this;
    }

    /** Shows an SVG document, and attaches it. It is shown as an image, in which nothing runs and nothing loads. */
    public Content picture(String title, String svg) {
        attach(title + " (SVG)", "svg", "image/svg+xml", svg);
        html.append("<img data-file=\"" + files.get(files.size() - 1).name() + "\" alt=\"" + Escape.xml(title) + "\">");
        return this;
    }

    /** Attaches text without showing it, such as a table's LaTeX with the extension {@code tex}. */
    public Content attach(String title, String extension, String text) {
        return attach(title, extension, "text/plain", text);
    }

    String html() {
        return "<div class=hho>" + html + "</div>";
    }

    List<File> files() {
        return List.copyOf(files);
    }

    private Content attach(String title, String extension, String mediaType, String text) {
        String stem = slug(title);
        String name = stem.substring(0, Math.min(stem.length(), LONGEST_FILE_STEM)) + "-" + Fingerprint.of(text) + "."
                + slug(extension);
        files.add(new File(title, name, mediaType, text));
        return this;
    }

    private static String slug(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll(" \\((csv|svg)\\)$", "").replaceAll("[^a-z0-9]+", "-");
    }

    private Content element(String tag, String text) {
        if (!text.isEmpty()) {
            html.append("<" + tag + ">" + Escape.xml(text) + "</" + tag + ">");
        }
        return this;
    }
}
