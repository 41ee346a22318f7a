package org.hhoverify.reports.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.hhoverify.reports.internal.chart.Axis;
import org.hhoverify.reports.internal.chart.Curve;
import org.hhoverify.reports.internal.chart.LineChart;
import org.hhoverify.reports.internal.chart.Style;
import org.hhoverify.reports.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class RenderersTest {
    private static final String MARKUP = "\"><i>&\033";

    @Test
    void terminal() {
        assertEquals("""
                a b\uFFFD
                a b\uFFFD
                a b\uFFFD
                a b\uFFFD
                a b\uFFFD
                - a b\uFFFD
                  a
                  b\uFFFD
                a b\uFFFD
                a b\uFFFD

                a b\uFFFD
                a b\uFFFD
                a b\uFFFD a b\uFFFD
                  a
                  b\uFFFD
                  replay: a
                b\uFFFD

                """, String.join("\n", Terminal.lines(everyBlock("a\nb\033"))) + "\n");
    }

    @Test
    void markdown() {
        assertEquals("""
                ## \\<i\\>\\*

                ### \\<i\\>\\*

                #### \\<i\\>\\*

                \\<i\\>\\*

                \\<i\\>\\*

                - \\<i\\>\\*

                ```
                <i>*
                ```

                | \\<i\\>\\* |
                |---|
                | \\<i\\>\\* |

                \\<i\\>\\*

                \\<i\\>\\*

                **\\<i\\>\\*** \\<i\\>\\*: \\<i\\>\\*

                    <i>*
                """, Markdown.of(everyBlock("<i>*")));
    }

    @Test
    void textOpensNoMarkdownBlockAndClosesNoFence() {
        Document document = new Document("");
        document.section("", "")
                .paragraph("    - a")
                .paragraph("12. b")
                .paragraph("12 c")
                .code("```\n# d");
        assertEquals("\\- a\n\n12\\. b\n\n12 c\n\n````\n```\n# d\n````\n", Markdown.of(document));
    }

    @Test
    void plainHtmlKeepsTextAsText() {
        String page = PlainHtml.of(everyBlock(MARKUP));
        assertFalse(page.contains("<i>") || page.contains("\033") || page.contains("<script"), page);
        for (String tag : List.of("title", "h1", "h2", "h3", "p", "small", "li", "pre", "td")) {
            assertTrue(page.contains("<" + tag + ">&quot;&gt;&lt;i&gt;&amp;\uFFFD</" + tag + ">"), tag);
        }
        assertTrue(page.contains("<figure><svg "), "a chart stands in the page itself");
        assertFalse(page.contains("href=\"tables/") || page.contains("href=\"charts/"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg><script>1</script></svg>",
                "<svg ONload=\"1\"></svg>",
                "<svg><g onclick='1'></g></svg>",
                "<svg><image href=\"a.png\"/></svg>",
                "<svg><path fill=\"url(a.svg)\"/></svg>",
                "<svg style=\"position:fixed\"></svg>",
                "<svg></svg><h1>PASS</h1>",
                "<svg><!--</svg>"
            })
    void svgThatCouldActIsShownAsAnImage(String svg) {
        Document document = new Document("");
        document.section("", "").figure("a", svg, "");
        String page = PlainHtml.of(document);
        assertTrue(page.contains("<img alt=\"a\" src=\"data:image/svg+xml;base64,"));
        assertFalse(page.contains("<svg"));
    }

    @Test
    void filesStayInTheirFolderAndKeepApart(@TempDir Path folder) throws IOException {
        Document document = new Document("");
        document.section("", "")
                .table(new Table("../A", "=x").row("\\y"))
                .table(new Table("../a", "z"))
                .tableWithoutFile(new Table("b", "z"))
                .figure("c/d", chart(MARKUP), "");
        PlainHtml.writeWithFiles(document, folder);
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(
                    Stream.of(
                                    "charts/c-d.svg",
                                    "index.html",
                                    "tables/-a.csv",
                                    "tables/-a.md",
                                    "tables/-a.tex",
                                    "tables/-a_2.csv",
                                    "tables/-a_2.md",
                                    "tables/-a_2.tex")
                            .map(folder::resolve)
                            .toList(),
                    files.filter(Files::isRegularFile).sorted().toList());
        }
        assertEquals("'=x\n\\y\n", Files.readString(folder.resolve("tables/-a.csv")));
        assertTrue(Files.readString(folder.resolve("tables/-a.tex")).contains("\\textbackslash{}y"));
        assertFalse(Files.readString(folder.resolve("charts/c-d.svg")).contains("<i>"));
        assertTrue(Files.readString(folder.resolve("index.html")).contains("<a href=\"tables/-a_2.tex\">"));
    }

    @Test
    void junitCountsEachOutcomeAndKeepsTextAsText() throws XPathExpressionException {
        List<JunitXml.Test> tests = Stream.of(Outcome.values())
                .map(outcome -> new JunitXml.Test(MARKUP, MARKUP, outcome, MARKUP, MARKUP + "\nmore", 0.5))
                .toList();
        String xml =
                JunitXml.timed(MARKUP).suite(MARKUP, tests).suite("b", tests).xml();
        assertEquals(
                "10 2 2 4 5.000",
                query(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped, ' ', /*/@time)"));
        for (String place :
                List.of("/*/@name", "//testsuite/@name", "//@classname", "//testcase/@name", "//skipped/@message")) {
            assertEquals("\"><i>&\uFFFD", query(xml, place), place);
        }
        assertEquals("\"><i>&\uFFFD\nmore", query(xml, "//error[@type='inconclusive']"));
    }

    @Test
    void untimedJunitHasOnlyTheCountsOfItsSuites() {
        assertEquals(
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <testsuites name="run">
                  <testsuite name="s" tests="1" failures="1" errors="0" skipped="0">
                    <testcase classname="c" name="n"><failure message="m"/></testcase>
                  </testsuite>
                </testsuites>
                """,
                JunitXml.untimed("run")
                        .suite("s", List.of(new JunitXml.Test("c", "n", Outcome.FAILED, "m")))
                        .xml());
    }

    private static Document everyBlock(String text) {
        Document document = new Document(text);
        document.section(text, text)
                .heading(text)
                .paragraph(text)
                .note(text)
                .bullets(List.of(text))
                .code(text)
                .table(new Table(text, text).row(text))
                .figure(text, chart(text), text)
                .link(text, text)
                .attach(text, text, text)
                .add(new Block.Problem(text, text, text, text));
        return document;
    }

    private static String chart(String text) {
        return new LineChart(text, Axis.log(text), Axis.log(text))
                .add(Curve.of(text, Style.of(0), new double[] {1, 2}, new double[] {1, 4}), 2)
                .svg();
    }

    private static String query(String xml, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(xml)));
    }
}
