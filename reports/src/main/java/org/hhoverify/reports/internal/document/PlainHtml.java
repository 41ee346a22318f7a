package org.hhoverify.reports.internal.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.io.Resources;
import org.hhoverify.reports.internal.svg.InertSvg;
import org.hhoverify.reports.internal.table.Table;
import org.hhoverify.reports.internal.text.Escape;

/** A document as one HTML page with no script and no request. It still reads where a server forbids its style sheet. */
public final class PlainHtml extends Html {
    private static final int LONGEST_FILE_STEM = 200;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            """;

    private final boolean withFiles;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Set<String> stems = new HashSet<>();
    private int figures;
    private int tables;

    private PlainHtml(boolean withFiles) {
        super("h3");
        this.withFiles = withFiles;
    }

    /** A page that links to no other file. */
    public static String of(Document document) {
        return new PlainHtml(false).page(document);
    }

    /** Writes {@code index.html}, its tables under {@code tables} and its figures under {@code charts}. */
    public static void writeWithFiles(Document document, Path folder) throws IOException {
        PlainHtml renderer = new PlainHtml(true);
        String page = renderer.page(document);
        for (Map.Entry<String, String> file : renderer.files.entrySet()) {
            AtomicFiles.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        AtomicFiles.writeString(folder.resolve("index.html"), page);
    }

    private String page(Document document) {
        StringBuilder html = new StringBuilder(HEAD + element("title", document.title()) + "\n<style>\n"
                + Resources.text(PlainHtml.class, "plain.css") + "</style>\n</head>\n<body>\n"
                + element("h1", document.title()) + "\n<nav>");
        document.sections().stream()
                .filter(section -> !section.title().isEmpty())
                .forEach(section -> html.append(link(address(section.id()), section.title()) + " "));
        html.append("</nav>\n");
        for (Section section : document.sections()) {
            html.append("<section id=\"" + Escape.xml(section.id()) + "\">\n"
                    + (section.title().isEmpty() ? "" : element("h2", section.title()) + "\n"));
            List<Block> blocks = section.blocks();
            for (int i = 0; i < blocks.size(); i++) {
                // Tables have captions here, so a heading that only names the next one would stand twice.
                boolean repeated = i + 1 < blocks.size()
                        && blocks.get(i + 1) instanceof Block.Tabular next
                        && blocks.get(i).equals(new Block.Heading(next.table().title()));
                if (!repeated) {
                    html.append(render(blocks.get(i))).append('\n');
                }
            }
            html.append("</section>\n");
        }
        return html.append("</body>\n</html>\n").toString();
    }

    @Override
    protected String table(Block.Tabular tabular) {
        Table table = tabular.table();
        String links = "";
        if (withFiles && !tabular.name().isEmpty()) {
            String stem = "tables/" + unusedStem(tabular.name());
            links = file(stem + ".csv", "CSV", table.csv())
                    + file(stem + ".md", "Markdown", table.markdown())
                    + file(stem + ".tex", "LaTeX", table.latex());
        }
        tables++;
        return "<details" + (tabular.folded() ? "" : " open") + "><summary><b>Table " + tables + ".</b> "
                + Escape.xml(table.title()) + "." + links + "</summary>\n<div>" + table.html() + "</div></details>";
    }

    /** SVG from elsewhere, such as an edited file of results, is shown as an image, in which nothing runs. */
    @Override
    protected String figure(Block.Figure figure) {
        String picture = InertSvg.matches(figure.svg())
                ? figure.svg()
                : "<img alt=\"" + Escape.xml(figure.name()) + "\" src=\"" + data("image/svg+xml", figure.svg()) + "\">";
        String link = withFiles ? file("charts/" + unusedStem(figure.name()) + ".svg", "SVG", figure.svg()) : "";
        figures++;
        return "<figure>" + picture + "<figcaption><b>Figure " + figures + ".</b> " + Escape.xml(figure.captionOrName())
                + link + "</figcaption></figure>";
    }

    @Override
    protected String attachment(Block.Attachment attachment) {
        String name = unusedStem(attachment.title()) + "." + safe(attachment.extension());
        return "<p><a download=\"" + name + "\" href=\"" + data("text/plain", attachment.text()) + "\">"
                + Escape.xml(attachment.title()) + "</a></p>";
    }

    @Override
    protected String address(String sectionId) {
        return "#" + sectionId;
    }

    /** In a paragraph, so that it keeps its own line without the style sheet. */
    @Override
    protected String note(String text) {
        return "<p>" + super.note(text) + "</p>";
    }

    private String file(String path, String label, String text) {
        files.put(path, text);
        return " " + link(path, label);
    }

    private String unusedStem(String wanted) {
        String first = safe(wanted);
        String stem = first;
        for (int n = 2; !stems.add(stem); n++) {
            stem = first + "_" + n;
        }
        return stem;
    }

    /** On every file system and in a link. */
    private static String safe(String name) {
        String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]+", "-");
        return safe.substring(0, Math.min(safe.length(), LONGEST_FILE_STEM));
    }

    private static String data(String mediaType, String text) {
        return "data:" + mediaType + ";base64,"
                + Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }
}
