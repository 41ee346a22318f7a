package org.hhoverify.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesCommandTest {
    private static final String TABLE =
            "k,h,strain,displacement,time\n1,0.1,0.01,0.001,9\n1,0.4,0.16,0.064,1\n1,0.2,0.04,0.008,3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.05,0.0025     | 0
            0.098,0.009604  | 3
            0.05,1e-15      | 3
            0.05,nan        | 1
            """)
    void aFourthLevelCountsOnlyIfItIsUsable(String fourth, int exitCode) throws IOException {
        String table = "h,error\n0.4,0.16\n0.2,0.04\n0.1,0.01\n" + fourth + "\n";

        assertEquals(
                exitCode,
                rates(table, "--expect 2 --floor 1e-12 --min-levels 4").exitCode());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --expect 2                                    | 0 | displacement: PASS, order 3.00 ± 0.00
            --expect 3                                    | 1 | strain: FAIL
            --expect 3 --column Displacement              | 0 | PASS
            --expect k+1 --expect DISPLACEMENT=k+2        | 0 | reaches the expected 3
            --expect 2.3                                  | 3 | INCONCLUSIVE
            --expect 2.3 --tolerance 0.4                  | 0 | (tolerance 0.4)
            --expect 2 --floor 0.002                      | 3 | Set aside as round-off: h = 0.100
            --json                                        | 2 | --expect
            --expect 0                                    | 2 | must be positive
            --expect two                                  | 2 | unknown name 'two'
            --expect 2 --expect 3                         | 2 | twice
            --expect strain=2                             | 2 | no order is expected of 'displacement'
            --expect 2 --expect stran=3                   | 2 | did you mean 'strain'?
            --expect 2 --column stran                     | 2 | did you mean 'strain'?
            --expect 2 --floor NaN                        | 2 | must be finite
            --expect 2 --dim 0                            | 2 | --dim must be
            --expect 2 --min-levels 3                     | 0 | strain: PASS
            --expect 2 --min-levels 4                     | 3 | asks for 4 usable levels, and there are 3
            --expect 3 --min-levels 4                     | 3 | strain: INCONCLUSIVE
            --richardson --min-levels 4                   | 3 | asks for 4 usable levels
            --expect 2 --min-levels 2                     | 2 | --min-levels must be 3 or more
            """)
    void exitsByTheVerdict(String options, int exitCode, String expected) throws IOException {
        Invocation run = rates(TABLE, options);
        assertEquals(exitCode, run.exitCode(), run.toString());
        assertTrue((exitCode == 2 ? run.err() : run.out()).contains(expected), run.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.38 2.18 0.096 0.048         | --expect 1                    | 1 | h = 0.200 is off the curve
        0.16 40000 0.01 0.0025        | --expect 2                    | 1 | h = 0.200 is off the curve
        2.0 3.4 4.6                   | --richardson                  | 3 | growth like log(1/h)
        2.00 3.40 4.40                 | --richardson                  | 3 | too far from a limit
        101.00 101.72 102.42 103.11   | --richardson --accuracy 0.5   | 3 | growth like log(1/h)
        10.000 11.400 11.750 11.970   | --richardson                  | 3 | down from 2.00
        100.00 100.70 101.40 102.10   | --richardson                  | 1 | do not converge
        100.00 100.10 100.30          | --richardson --accuracy 0.1   | 3 | drifted by only 0.3%
        100.0 100.2 100.3             | --richardson                  | 3 | too few digits
        12.1 12.5 12.6 12.7           | --richardson                  | 3 | digits or noise
        12.1 12.5 12.6 12.7           | --richardson --accuracy 0.1   | 0 | within the 10% asked for
        1.00000001 1.00000003 1.00000008 | --richardson               | 3 | digits or noise
        1.00000001 1.00000003 1.00000008 | --richardson --accuracy 1e-6 | 0 | PASS
        301.9 304.6 305.3 304.9 305.6 | --richardson                  | 3 | lie within 0.23%
        301.9 304.6 305.3 304.9 305.6 | --richardson --accuracy 0.01  | 0 | within the 1% asked for
        301.9 304.6 305.3 304.9 305.6 | --richardson --accuracy 0.001 | 3 | short of the 0.1%
        11.600 10.400 10.100          | --richardson --accuracy 0.02  | 0 | known to 1.2%
        11.600 10.400 10.100          | --richardson --accuracy 0.011 | 3 | short of the 1.1%
        11.600 10.400 10.100          | --richardson --accuracy 0.001 | 1 | about 0.99% off, and 0.1% is asked for. That takes about h = 0.0284
        11.600 10.400 10.100          | --richardson --accuracy 5     | 2 | such as 0.01 for 1%
        11.600 10.400 10.100          | --expect 2 --accuracy 0.1     | 2 | needs --richardson
        """)
    void judgesValuesOnHalvedSizes(String values, String options, int exitCode, String expected) throws IOException {
        StringBuilder table = new StringBuilder("h,value\n");
        double h = 0.4;
        for (String value : values.split(" ", -1)) {
            table.append(h).append(',').append(value).append('\n');
            h /= 2;
        }
        Invocation run = rates(table.toString(), options);
        assertEquals(exitCode, run.exitCode(), run.toString());
        assertTrue((exitCode == 2 ? run.err() : run.out()).contains(expected), run.toString());
    }

    @Test
    void printsOneJsonObject() throws IOException {
        JsonNode result =
                rates(TABLE.replace("0.008", "nan"), "--expect 2 --json").json();
        assertEquals("fail", result.get("verdict").asText());
        assertEquals("[\"time\"]", result.get("ignored_columns").toString());
        JsonNode strain = result.at("/series/0");
        assertEquals(
                List.of("strain", "pass"),
                List.of(strain.get("name").asText(), strain.get("verdict").asText()));
        assertEquals(2, strain.get("order").asDouble(), 1e-12);
        assertEquals("[0,1,2]", strain.get("levels_used").toString());
        assertEquals(3, strain.at("/levels/0/line").asInt());
        assertTrue(result.at("/series/1/order").isNull());
    }

    /** The values are published to the digits that are compared. */
    @Test
    void reproducesThePublishedGridConvergenceIndex() throws IOException {
        Invocation run = rates("cells,length\n18000,6.063\n8000,5.972\n4500,5.863\n", "--richardson --dim 2 --json");
        JsonNode series = run.json().at("/series/0");
        assertEquals(0, run.exitCode());
        assertEquals(1.53, series.get("order").asDouble(), 0.005);
        assertEquals(6.1685, series.get("limit").asDouble(), 0.00005);
        assertEquals(0.0217, series.get("gci").asDouble(), 0.00005);
    }

    @Test
    void namesAFileThatIsMissing() {
        Invocation run = Invocation.hho("rates", folder.resolve("none.csv").toString(), "--expect", "2");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("none.csv: no such file"), run.err());
    }

    private Invocation rates(String table, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), table);
        return Invocation.hho(Stream.concat(Stream.of("rates", file.toString()), Arrays.stream(options.split(" ")))
                .toArray(String[]::new));
    }
}
