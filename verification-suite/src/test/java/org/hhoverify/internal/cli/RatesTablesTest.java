package org.hhoverify.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Tables as tools print them, from the text to the verdict. */
class RatesTablesTest {
    private static final Pattern FINEST_ERROR = Pattern.compile("6\\.250*[eE]-0?4|0\\.000625");
    private static final Pattern SERIES = Pattern.compile("(?m)^(.*): PASS, order (\\d)\\.00 ");
    private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\\S+");
    private static final String FOUR_LEVELS = "0.2,0.04~0.1,0.01~0.05,0.0025~0.025,0.000625";

    @TempDir
    static Path folder;

    record Layout(String title, String options, String series, String text) {
        @Override
        public String toString() {
            return title;
        }
    }

    /** @param text the report, or else the message with which the table is refused */
    private record Outcome(int exitCode, String text) {}

    static List<Layout> layouts() throws IOException {
        return Stream.of(resource("layouts.txt").split("(?m)^@@ "))
                .skip(1)
                .map(sample -> sample.split("\n", 4))
                .map(parts -> new Layout(parts[0], parts[1].substring(2), parts[2].substring(2), parts[3]))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            errors-only-no-header.txt | --expect 1                      | 0 | Size: h is 'column 1', as it comes first
            errors-only-no-header.txt | --expect 1 --ratio 2            | 1 | column 1: FAIL, order 0.50
            errors-only-no-header.txt | --expect 1 --ratio 2            | 1 | column 2: FAIL, order 0.50
            level-as-size.csv         | --expect 2                      | 2 | --ratio 2
            level-as-size.csv         | --expect 2 --size level --dim 1 | 2 | --ratio 2
            level-as-size.csv         | --expect 2 --ratio 2            | 1 | error: FAIL, order 1.00
            level-as-size.csv         | --expect 2 --size level --dim 1 --ratio 2 | 1 | h = 2^(-L), where L is 'level'
            inverse-h.csv             | --expect 2 --dim 2              | 1 | error: FAIL, order 1.00
            inverse-h.csv             | --expect 1                      | 0 | h = 1/N, where N is '1/h'
            strain-rate-column.csv    | --expect 2                      | 1 | strain rate: FAIL
            hho-code-columns.dat      | --expect 2 --expect L2error=3   | 0 | Not judged: NbEdgeDOFs (counts), MeshReg (
            rate-column-r.csv         | --expect 2                      | 0 | r (the orders of 'E')
            adaptive-scatter.csv      | --expect 3 --dim 2              | 3 | The steps scatter around 3.29
            two-digits.csv            | --expect 1                      | 0 | error: PASS, order 0.98
            grouped-rates.txt         | --expect 2 --dim 2              | 0 | error_p: PASS, order 2.00
            tabular.tex               | --expect 2 --dim 2              | 0 | L^2-error: PASS, order 2.00
            initial-zero-row.csv      | --expect 2                      | 0 | error: PASS, order 2.00
            no-size-column.txt        | --expect 2 --ratio 2            | 0 | error: PASS, order 2.00
            no-size-column.txt        | --expect 2                      | 2 | --ratio 2
            name-equals-value.txt     | --expect 2                      | 0 | E: PASS, order 2.00
            footer-line.txt           | --expect 2                      | 0 | Passed over: line 8, 'Fitted order: 2.0'.
            stacked-tables.txt        | --expect 1 --dim 2              | 0 | Error (L2 error): PASS, order 2.00
            stacked-tables.txt        | --expect 2 --dim 2              | 1 | Error (Gradient error): FAIL, order 1.00
            dataframe-print.txt       | --expect 2                      | 0 | error: PASS, order 2.00
            mesh-nxn.csv              | --expect 2 --dim 1              | 0 | error: PASS, order 2.00
            mesh-nxn.csv              | --expect 2 --dim 2              | 0 | error: PASS, order 2.00
            series-in-rows.csv        | --expect 2                      | 0 | error: PASS, order 2.00
            table.json                | --expect 2                      | 0 | error: PASS, order 2.00
            stalled-wall.csv          | --expect 2                      | 1 | wall: FAIL
            stalled-wall.csv          | --expect 2 --ignore WALL        | 0 | Not judged: wall (not chosen)
            stalled-wall.csv          | --expect 2 --ignore 'column 3'  | 0 | Not judged: wall (not chosen)
            stalled-wall.csv          | --expect 2 --ignore wal         | 2 | did you mean 'wall'?
            stalled-wall.csv          | --expect 2 --ignore wall --column wall | 2 | which another option asks for
            stalled-wall.csv          | --expect 2 --ignore wall --ignore interior | 2 | no column of errors
            falling-time.csv          | --expect 2                      | 0 | Not judged: time (cost)
            footer.log                | --expect 3 --column 'Done with P2' | 2 | no column is named 'Done with P2'
            footer.log                | --expect 3                      | 1 | error (from line 5): FAIL, order 2.00
            footer.log                | --expect 2                      | 0 | error (from line 9): PASS, order 4.00
            counts.txt                | --expect 2                      | 0 | Not judged: V (counts)
            index.log                 | --expect 2 --ratio 2            | 0 | err: PASS, order 2.00
            side.csv                  | --expect 1                      | 0 | error: PASS, order 1.00
            twice.log                 | --expect 1                      | 0 | L2 error: PASS, order 2.00
            twice.log                 | --expect 1                      | 0 | H1 error: PASS, order 1.00
            sweep.csv                 | --expect 2                      | 2 | --size dt
            sweep.csv                 | --expect 2 --size dt            | 0 | error: PASS, order 2.00
            """)
    void givesTheRightResultOnEachCase(String file, String options, int exitCode, String text) throws IOException {
        assertOutcome(exitCode, text, rates(resource("cases/" + file), options));
    }

    /** Each series is its limit less a power of h. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            header.dat   | --dim 1          | T3              | 3.2
            header.dat   | --dim 1          | T6              | 4
            header.dat   | --dim 1          | Q8              | 5
            units.md     | ""               | Sag (mm)        | 7
            change.md    | ""               | Deflection (mm) | 5
            sizename.csv | --size 'el (mm)' | deflection      | 10
            nested.jsonl | ""               | energy          | 3
            """)
    void findsTheValuesToExtrapolate(String file, String options, String name, double limit) throws IOException {
        Outcome outcome = rates(resource("cases/" + file), options + " --richardson --json");
        assertEquals(0, outcome.exitCode, outcome.text);
        JsonNode series = new ObjectMapper().readTree(outcome.text).get("series");
        int place = series.findValuesAsText("name").indexOf(name);
        assertEquals(limit, series.get(place).get("limit").asDouble(), 1e-6 * limit);
    }

    /** Beside errors that pass, others stall or are lost, at any scale and under any name. */
    @Test
    void noNameHidesErrorsThatFail() throws IOException {
        Random random = new Random(1);
        double[][] shapes = {
            {16, 4, 1, 0.98}, {16, 4, 3.9, 3.95}, {8, 4, 2, 1.9}, {64, 16, 4, Double.NaN}, {20, 19, 18.5, 18.2}
        };
        for (String name : List.of(
                "wall",
                "time",
                "cpu",
                "memory",
                "iterations",
                "cond",
                "quality",
                "efficiency",
                "angle",
                "nu",
                "tol",
                "exact",
                "residual",
                "nodes",
                "dy",
                "dt",
                "hmin",
                "mesh",
                "level",
                "rate",
                "r",
                "V")) {
            for (double[] shape : shapes) {
                double scale = Math.pow(10, -4 + 3 * random.nextDouble());
                String cells = Arrays.stream(shape)
                        .mapToObj(x -> String.format(Locale.ROOT, "%.3e", scale * x))
                        .collect(Collectors.joining(" "));
                assertNotEquals(0, rates(withColumn(name, cells), "--expect 2").exitCode, name + " " + cells);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void findsExactlyTheSeriesOfEachLayout(Layout layout) throws IOException {
        Outcome outcome = rates(layout.text, layout.options);
        assertEquals(0, outcome.exitCode, outcome.text);
        assertEquals(
                layout.series,
                SERIES.matcher(outcome.text)
                        .results()
                        .map(series -> series.group(1) + ": " + series.group(2))
                        .collect(Collectors.joining("; ")),
                outcome.text);
        assertEquals(
                4L * layout.series.split("; ", -1).length,
                outcome.text.lines().filter(line -> line.endsWith("used")).count(),
                outcome.text);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void noLayoutHidesALevelThatFailed(Layout layout) throws IOException {
        List<String> spoilt = new ArrayList<>(List.of(layout.text + "\nSegmentation fault\n"));
        for (String error : List.of("2.50e-03", "nan", "********", "-", "", "unknown")) {
            spoilt.add(FINEST_ERROR.matcher(layout.text).replaceFirst(error));
        }
        for (String text : spoilt) {
            assertNotEquals(0, rates(text, layout.options).exitCode, text);
        }
    }

    /** Any exception but that for bad input fails the test. */
    @Test
    void damagedTablesGiveAVerdictOrAClearError() throws IOException {
        Random random = new Random(1);
        String alphabet = "h0.,;|\t \n\"#-e/(){}[]&\\$=:x^";
        int trials = 0;
        int refused = 0;
        for (Layout layout : layouts()) {
            for (int i = 0; i < (Boolean.getBoolean("hho.slow") ? 200 : 4); i++, trials++) {
                StringBuilder text = new StringBuilder(layout.text);
                for (int j = 0; j <= i % 3; j++) {
                    int at = random.nextInt(text.length());
                    text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
                }
                text.setLength(i % 4 == 3 ? random.nextInt(text.length()) : text.length());
                refused += rates(text.toString(), layout.options).exitCode == 2 ? 1 : 0;
            }
        }
        assertTrue(refused > trials / 10 && refused < 9 * trials / 10, refused + " of " + trials);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            p          | 0.3 0.3 0.3 0.3       | 1 | p: FAIL
            foo        | 2.0 2.0 2.0 2.0       | 1 | foo: FAIL
            foo        | 1 1 1 1               | 1 | foo: FAIL
            stress     | 120 130 150 150       | 1 | stress: FAIL
            foo        | 1.0e2 4.0e3 2.0e5 9e9 | 1 | foo: FAIL
            r          | 0.31 0.30 0.30 0.30   | 1 | r: FAIL
            time       | 0.08 0.04 0.02 0.01   | 1 | time: FAIL
            faces      | 0.31 0.30 0.30 0.30   | 1 | faces: FAIL
            residual   | 0.31 0.30 0.30 0.30   | 1 | residual: FAIL
            dy         | 0.31 0.30 0.30 0.30   | 1 | dy: FAIL
            gamma      | 0.31 0.30 0.30 0.30   | 1 | gamma: FAIL
            foo        | 2.00 nan 2.00 2.00    | 1 | foo: FAIL
            slope      | 0 0.04 0.02 0.01      | 1 | slope: FAIL
            shear rate | 0.8 0.2 0.05 0.0125   | 0 | shear rate: PASS
            rate       | 0.31 0.30 0.30 0.30   | 2 | name the columns to judge with --column
            time derivative | 0.3 0.3 0.3 0.3  | 2 | name the columns to judge with --column
            foo        | - 2.00 2.00 2.00      | 0 | foo (the orders of 'error')
            foo        | 2.00 2.00 2.00 nan    | 0 | foo (the orders of 'error')
            factor     | 0 4.0 4.0 4.0         | 0 | factor (the ratios of 'error')
            order      | - 1.0 1.0 1.0         | 0 | lower than those below: check --dim or --ratio
            order      | - 2.9 0.4 1.1         | 0 | order (orders)
            foo        | 36 121 441 1681       | 0 | foo (counts)
            foo        | 7 9 8 8               | 0 | foo (counts)
            dofs       | 36 121 441 1.681      | 0 | dofs (counts)
            wall       | 0.9 0.1 0.2 0.8       | 0 | wall (cost)
            wall       | 0.31 0.30 0.30 0.30   | 2 | --ignore 'wall'
            wall       | 0.11 0.15 0.22 0.31   | 2 | --ignore 'wall'
            assembly   | 0.02 0.09 0.35 1.4    | 0 | assembly (cost)
            foo        | 0.02 0.09 0.35 1.4    | 2 | --ignore 'foo'
            time       | 2.3 0.41 0.36 0.52    | 0 | time (cost)
            time       | 2.7 0.09 0.36 1.46    | 0 | time (cost)
            elapsed    | 12ms 9ms 14ms 0.1s    | 0 | elapsed (cost)
            lu (s)     | 0.02 0.09 0.35 1.4    | 0 | lu (s) (cost)
            Poisson ratio | 0.3 0.3 0.3 0.3    | 0 | Poisson ratio (a setting)
            quality    | 0.71 0.73 0.70 0.72   | 0 | quality (a figure of the mesh)
            nu         | 0.3 0.3 0.3 0.3       | 0 | nu (a setting)
            gamma      | .3172 .3172 .3172 .3172 | 2 | --ignore 'gamma'
            dt         | .1 .025 .00625 .00156 | 0 | dt (sizes or steps)
            nodes      | 1.234 1.231 1.230 1.230 | 1 | nodes: FAIL
            norm       | L2 L2 L2 L2           | 0 | norm (no numbers)
            norm       | lost lost lost lost   | 2 | 'lost' is not a number
            """)
    void tellsAColumnByItsNumbersAsWellAsItsName(String name, String cells, int exitCode, String text)
            throws IOException {
        assertOutcome(exitCode, text, rates(withColumn(name, cells), "--expect 2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            h,u,peak~.2,1.6,750~.1,1.9,1350~.05,1.975,2550          | 1 | peak: FAIL
            h,u,V~.2,1.6,36~.1,1.9,121~.05,1.975,441                | 0 | V (counts)
            h,u,du~.2,1.6,~.1,1.9,.3~.05,1.975,.075                 | 0 | du (the changes of 'u')
            h,u,du~.2,1.6,~.1,1.9,15.8%~.05,1.975,3.8%              | 0 | du (the changes of 'u')
            h,u,change~.2,1.6,-~.1,1.9,7.1~.05,1.975,9.4            | 2 | '-' is not a number
            size u~8 mm 1.6 MPa~4 mm 1.9 MPa~2 mm 1.975 MPa         | 0 | Limit 2
            size = 8 mm u = 1.6~size = 4 mm u = 1.9~size = 2 mm u = 1.975 | 0 | Limit 2
            h,u~2 mm,1.6~1 mm,1.9~500 um,1.975                      | 2 | '500 um' has another unit than '2 mm'
            """)
    void tellsValuesFromWhatStandsBesideThem(String table, int exitCode, String text) throws IOException {
        assertOutcome(exitCode, text, rates(table.replace('~', '\n'), "--richardson"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nx,e~8,.08~16,.04~32,.02~64,.01             | --dim 2          | 1 | FAIL, order 1.00
            h^-1,e~8,.08~16,.04~32,.02~64,.01           | --dim 3          | 1 | FAIL, order 1.00
            mesh,e~8x1,.08~16x1,.04~32x1,.02~64x1,.01   | --dim 2          | 1 | FAIL, order 1.00
            N,e~8,.08~16,.04~32,.02~64,.01              | --dim 2          | 2 | use --dim 1, or insist with --size 'N'
            N,e~8,.08~16,.04~32,.02~64,.01              | --dim 2 --size N | 0 | h = N^(-1/2)
            N,e~500,.08~1000,.04~2000,.02~4000,.01      | --dim 2          | 0 | It doubles
            h,cells,e~.2,5,.04~.1,10,.02~.05,20,.01     | --dim 2          | 2 | grows as h^-1
            3 .08~4 .04~5 .02~6 .01                     | --dim 1          | 2 | numbers the levels
            grid,e~3,.08~4,.04~5,.02~6,.01              | --dim 1 --size grid | 2 | numbers the levels
            l,e~3,.08~4,.04~5,.02~6,.01                 | --dim 1 --size l | 2 | numbers the levels
            8 .08~16 .04~32 .02                         | --dim 2          | 2 | use --dim 1
            N (1/h),e~8,.08~16,.04~32,.02~64,.01        | --dim 2          | 1 | FAIL, order 1.00
            grid,e~8^2,.08~16^2,.04~32^2,.02~64^2,.01   | --dim 3          | 1 | FAIL, order 1.00
            h=.2 e=.04~h=.1 e=.01~h=.05 e=.0025~Level 4 | --floor 0        | 2 | line 4: text inside the table
            h e~.2 .04~.1 .01~.05 .0025~~error in Newton | --floor 0       | 2 | line 6: text inside the table
            h,e,eoc~.2,.194,-~.1,.170,.19~.05,.158,.10~.025,.152,.06 | --floor 0 | 1 | eoc (the orders of 'e')
            n,e~2,.36~3,.16~4,.09~5,.0576               | --dim 1          | 0 | PASS, order 2.00
            "# L2 H1~.04 .0016~.02 .0004~.01 .0001"     | --floor 0        | 2 | --ratio 2
            h,e~.2,.04~.1,.02~.025,.005                 | --ratio 2        | 2 | line 4, column 'h': this does not agree with --ratio
            cells,e~4,.04~16,.02~256,.005               | --ratio 2        | 2 | does not agree with --ratio
            h,e~.2,.04~.1,.01~.05,.0025                 | --ratio 0.5      | 2 | --ratio must be more than 1
            .04~.01~.0025~.000625                       | --ratio 2        | 0 | column 1: PASS, order 2.00
            .04~.02~~.005                               | --ratio 2        | 2 | line 4, column 'column 1': the empty line
            .04~.01~.0025~-                             | --ratio 2        | 2 | line 4: text inside the table
            e~.04~.02~-~.005                            | --ratio 2        | 2 | line 4: text inside the table
            h L2 H1~.2 .04~.1 .01~.05 .0025             | --floor 0        | 2 | 2 cells under a header of 3
            h,e~.2,.04~.1,.01~.05,.0025~~Level 3        | --floor 0        | 2 | line 6: text inside the table
            h,e~.2,.04~.1,.01~.05,.0025~Abbruch         | --floor 0        | 2 | line 5: text inside the table
            h,e~.2,.04~.1,.01~~Abbruch~~.025,.000625    | --floor 0        | 2 | line 5: text inside the table
            h e~.2 .04~.1 .01~...~.025 .000625          | --floor 0        | 2 | line 4: text inside the table
            h e~.2 .04~.1 .01~.05 .0025~~0.025          | --floor 0        | 2 | line 6
            time,h,e~1,.2,.04~2,.1,.01~3,.05,.0025~0,0,0 | --floor 0       | 2 | must be positive
            h=.2 e=.04~h=.1 e=.01~h=.05 e=.0025~h=.025  | --floor 0        | 2 | line 4, column 'e': the cell is empty
            h,dx,e~.2,.31,.04~.1,.3,.01~.05,.3,.0025    | --ignore dx      | 0 | dx (not chosen)
            el,e~3.0,.09~2.0,.04~1.5,.0225              | --size el        | 0 | h is 'el'
            h=.2 e=.04~a=.4 b=.9~h=.1 e=.01~a=.1 b=.2~h=.05 e=.0025~a=.1 b=.05 | --floor 0 | 1 | a: FAIL
            h e~.2 .04~.1 .01~.05 .0025~# k=1~h e~.2 .04~.1 .01~.05 .0025~# k=2 | --column k=1 | 2 | no column is named
            h,e~.2,.04 (.31)~.1,.01 (0.30)~.05,.0025 (0.30) | --floor 0    | 2 | column 'e'
            """)
    void asksWhereATableCouldMislead(String table, String options, int exitCode, String text) throws IOException {
        assertOutcome(exitCode, text, rates(table.replace('~', '\n'), options + " --expect 2"));
    }

    /** The first two are h²/2 and 0.6 h²; the others are not of order 2 to any digit that they leave out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2,2.0e-2~0.1,5.0e-3~0.05,1.2e-3~0.025,3.1e-4~0.0125,7.8e-5 | 0
            0.2,0.024~0.1,0.006~0.05,0.002                               | 3
            0.2,2.000e-2~0.1,5.000e-3~0.05,1.250e-3~0.025,3.249e-4       | 3
            0.2,0.08~0.1,0.04~0.05,0.02~0.025,0.01                       | 1
            0.2,8.9e-2~0.1,3.2e-2~0.05,1.1e-2~0.025,4.0e-3               | 1
            0.13,1.5625e-2~0.063,3.9063e-3~0.031,9.7656e-4~0.016,2.4414e-4 | 0
            """)
    void allowsForThePrintedDigitsAndNoMore(String rows, int exitCode) throws IOException {
        assertOutcome(exitCode, "", rates("h,error\n" + rows.replace('~', '\n'), "--expect 2"));
    }

    @Test
    void judgesTheTableThatIsNamed() throws IOException {
        String tables = resource("cases/stacked-tables.txt").replace("L2 error", "L2");
        assertOutcome(0, "Error (L2): PASS", rates(tables, "--dim 2 --expect 2 --column l2"));
        assertOutcome(2, "no column is named 'L3'", rates(tables, "--dim 2 --expect 2 --column L3"));
    }

    @Test
    void refusesWhatIsBeyondTheLimits() throws IOException {
        for (int columns : new int[] {1_001, 40_000}) {
            String table = "h" + ",e".repeat(columns - 1) + "\n1" + ",1".repeat(columns - 1);
            assertOutcome(2, "at most 1,000 columns", rates(table, "--expect 2"));
        }
        assertOutcome(2, "at most 100,000 lines", rates("\n".repeat(100_001), "--expect 2"));
        assertOutcome(2, "at most 200,000 cells", rates("h" + ",e".repeat(999) + "\n1,1".repeat(201), "--expect 2"));
        assertOutcome(2, "at most 20 deep", rates("{\"a\":".repeat(10_000), "--expect 2"));
    }

    private static String withColumn(String name, String cells) {
        String[] rows = FOUR_LEVELS.split("~", -1);
        String[] added = cells.split(" ", -1);
        return IntStream.range(0, rows.length)
                .mapToObj(i -> rows[i] + "," + added[i])
                .collect(Collectors.joining("\n", "h,error," + name + "\n", "\n"));
    }

    private static void assertOutcome(int exitCode, String text, Outcome outcome) {
        assertEquals(exitCode, outcome.exitCode, outcome.text);
        assertTrue(outcome.text.contains(text), outcome.text);
    }

    /** The command alone, since setting up all the others would take most of the time. */
    private static Outcome rates(String table, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("table.txt"), table);
        RatesCommand command = new RatesCommand();
        StringWriter out = new StringWriter();
        new CommandLine(command)
                .setOut(new PrintWriter(out))
                .parseArgs(Stream.concat(
                                Stream.of(file.toString()),
                                ARGUMENT.matcher(options)
                                        .results()
                                        .map(word -> word.group().replace("'", "")))
                        .toArray(String[]::new));
        try {
            return new Outcome(command.call(), out.toString());
        } catch (BadInputException refusal) {
            return new Outcome(2, String.valueOf(refusal.getMessage()));
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream input = Objects.requireNonNull(RatesTablesTest.class.getResourceAsStream("tables/" + name))) {
            return new String(input.readAllBytes(), UTF_8);
        }
    }
}
