package org.hhoverify.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.table.Line.Kind;

/** The first stage: a file's lines, rid of colours, frames and markup, with each number in one piece. */
record Source(String file, List<Line> lines) {
    /** A spreadsheet's error value, such as #DIV/0!, #NAME? or #N/A, starts a damaged row and not a comment. */
    private static final Pattern COMMENT =
            Pattern.compile("^[ \t\"]*+(?!#[A-Z/0]++[!?]|#N/?[AV]\\b|#{3,}+[,;\t])(#+|%+|!+|//)");

    private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \t]#([ \t].*)?$");
    private static final Pattern BLANK = Pattern.compile("[,;\"\\s]*+");
    /** Colons alone are no rule: they stand for rows that were left out. */
    private static final Pattern RULE =
            Pattern.compile("(?![:\\s]*+$)[-=+_:`~|,;\"\\s]*+|\\s*+(\\*{20,}+|```\\w++)\\s*+");

    /** Colours, marks of no width, and the prefix of deal.II's log. */
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*+m|[\u200B\u200E\u200F]|^DEAL(:\\w++){0,9}::");

    private static final Pattern SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern FRAME = Pattern.compile("\\p{InBoxDrawing}");
    private static final Pattern EMPHASIS = Pattern.compile("(?<![\\w*])(\\*\\*|`)([^*`|]{1,200}+)\\1(?![\\w*])");
    private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.(?:float|int)\\d++\\(([^()]{1,40}+)\\)");

    static Source of(String file, String text) {
        List<String> texts = text.lines().limit(Limits.LINES + 1L).toList();
        Limits.checkLines(file, texts);
        List<Line> lines = new ArrayList<>();
        for (String raw : Latex.rows(texts.stream().map(Source::plain).toList())) {
            lines.add(line(lines.size() + 1, raw));
        }
        return new Source(file, lines);
    }

    /** A row's text, without a comment at its end. */
    static String row(Line line) {
        return TRAILING_COMMENT.matcher(line.text()).replaceFirst("");
    }

    BadInputException error(int line, String cause) {
        return new BadInputException(file + ", line " + line + ": " + cause);
    }

    private static String plain(String line) {
        String text = SPACE.matcher(INVISIBLE.matcher(line).replaceAll("")).replaceAll(" ");
        return FRAME.matcher(text).replaceAll(stroke -> "│┃║┆┊╎".contains(stroke.group()) ? "|" : "-");
    }

    private static Line line(int number, String raw) {
        String content = COMMENT.matcher(raw).replaceFirst(mark -> " ".repeat(mark.end()));
        boolean comment = !content.equals(raw);
        if (BLANK.matcher(content).matches()) {
            return new Line(number, "", Kind.BLANK);
        }
        if (RULE.matcher(content).matches()) {
            return new Line(number, content, Kind.RULE);
        }
        String text =
                NUMPY_SCALAR.matcher(EMPHASIS.matcher(content).replaceAll("$2")).replaceAll("$1");
        return new Line(number, Numerals.joined(Latex.inline(text)), comment ? Kind.COMMENT : Kind.TEXT);
    }
}
