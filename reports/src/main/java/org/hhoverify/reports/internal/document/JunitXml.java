package org.hhoverify.reports.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Numbers;

/** JUnit XML. An inconclusive test is an error, since CI systems show a skipped one as green. */
public final class JunitXml {
    /** One test. Its details, which may be empty, are the text of a failure or an error. */
    public record Test(String className, String name, Outcome outcome, String message, String details, double seconds) {
        public Test(String className, String name, Outcome outcome, String message) {
            this(className, name, outcome, message, "", 0);
        }
    }

    private final String name;
    private final boolean timed;
    private final List<Test> all = new ArrayList<>();
    private final StringBuilder suites = new StringBuilder();

    private JunitXml(String name, boolean timed) {
        this.name = name;
        this.timed = timed;
    }

    /** With the time of each test and suite, and the totals of the run. */
    public static JunitXml timed(String name) {
        return new JunitXml(name, true);
    }

    /** With only the counts of each suite. */
    public static JunitXml untimed(String name) {
        return new JunitXml(name, false);
    }

    public JunitXml suite(String title, List<Test> tests) {
        all.addAll(tests);
        suites.append("  <testsuite" + attribute("name", title) + totals(tests) + ">\n");
        for (Test test : tests) {
            suites.append("    <testcase" + attribute("classname", test.className()) + attribute("name", test.name())
                    + time(test.seconds()));
            suites.append(
                    switch (test.outcome()) {
                        case PASSED -> "/>\n";
                        case EXPECTED, NOT_APPLICABLE -> ending("skipped", "", "", test);
                        case FAILED -> ending("failure", "failed", test.details(), test);
                        case INCONCLUSIVE -> ending("error", "inconclusive", test.details(), test);
                    });
        }
        suites.append("  </testsuite>\n");
        return this;
    }

    public String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + attribute("name", name)
                + (timed ? totals(all) : "") + ">\n" + suites + "</testsuites>\n";
    }

    private static String ending(String element, String type, String details, Test test) {
        String message = attribute("message", test.message());
        String rest = details.isEmpty()
                ? message + "/>"
                : attribute("type", type) + message + ">" + Escape.xml(details) + "</" + element + ">";
        return "><" + element + rest + "</testcase>\n";
    }

    private String totals(List<Test> tests) {
        return attribute("tests", tests.size())
                + attribute("failures", count(tests, Outcome.FAILED))
                + attribute("errors", count(tests, Outcome.INCONCLUSIVE))
                + attribute("skipped", count(tests, Outcome.EXPECTED) + count(tests, Outcome.NOT_APPLICABLE))
                + time(tests.stream().mapToDouble(Test::seconds).sum());
    }

    private static long count(List<Test> tests, Outcome outcome) {
        return tests.stream().filter(test -> test.outcome() == outcome).count();
    }

    private String time(double seconds) {
        return timed ? attribute("time", Numbers.fixed(seconds, 3)) : "";
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + Escape.xml(Escape.oneLine(value.toString())) + "\"";
    }
}
