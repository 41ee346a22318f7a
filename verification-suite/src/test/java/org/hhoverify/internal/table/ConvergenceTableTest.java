package org.hhoverify.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.mesh.internal.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTableTest {
    private static final Selection BY_NAMES = new Selection(null, null, null, List.of(), List.of(), List.of(), false);
    private static final Selection IN_2D = new Selection(null, 2, null, List.of(), List.of(), List.of(), false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h,error\n0.5,0.04\n0.25,0.01\n",
                "ERROR , H\r\n1e-2 , .25\r\n4E-2 , .5",
                "sep=;\nh;error;\n0,5;4,0E-02;\n;;\n0,25;0,01;\n",
                "h\terror\n0,5\t0,04\n\n0,25\t0,01\n",
                "h\t\terror\n0.5\t0.04\n0.25\t0.01\n",
                "  h   error\n 0,5 0,04\n 0,25 0,01\n",
                " H ERROR\n 5.0D-01 4.0D-02\n 2.5d-1 1.0-002\n",
                "\"h\",\"error, L2\"\n\"0,5\",\"0,04\"\n\"0,25\",\"0,01\"\n",
                "Error against h, run 3\nh refinement\n\nh,error\n# h is halved\n0.5,0.04 # coarse\n% note\n0.25,0.01\n",
                "# a study of h\n# h error\n0.5 0.04\n0.25 0.01\n",
                "0.5 0.04\n0.25 0.01\n",
                "```\nh,error\n0.5,0.04\n0.25,0.01\n```",
                "0,5 0,04\n0,25 0,01\n",
                ",h,error\n0,0.5,0.04\n1,0.25,0.01\n",
                "| h | error |\n|---|--:|\n| 1/2 | 4% |\n| 1/4 | 1×10^−2 |\n",
                "mesh size   L2 error\n0.5 0.04\n0.25 0.01\n",
                "h [m] error (m)\n0.5 0.04\n0.25 0.01\n",
                "h,error\n[m],[-]\n0.5,0.04\nh,error\n0.25,0.01\n",
                "level h error rate time\n0 0.5 0.04 1.5\n1 0.25 0.01 2.0 7\n",
                "mesh,cells,h_max,k,strain rate error,EOC,CPU time (s),solver,notes\na,4,0.5,1,0.04,-,1,LU\nb,16,0.25,1,0.01,2,3,LU,ok\n"
            })
    void readsTheSameSeriesHoweverItIsWritten(String text) {
        assertTheSeries(parse(text, BY_NAMES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertTheSeries(ConvergenceTable.parse(
                    "t",
                    (mark + "h,é\n0.5,0.04\n0.25,0.01").getBytes(Charset.forName(charset)),
                    BY_NAMES,
                    Text::decode));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#cells", "N_DOFs", "Number of elements", "size"})
    void turnsCountsIntoSizes(String name) {
        assertTheSeries(parse(name + ",error\n4,0.04\n16,0.01", IN_2D));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10,000", "10.000", "10 000", "10'000", "1e4", "10000.0"})
    void readsThousandsInCounts(String count) {
        assertArrayEquals(
                new double[] {0.1, 0.01},
                parse("cells;error\n100;1\n" + count + ";1", IN_2D)
                        .series()
                        .get(0)
                        .sizes(),
                1e-16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "NaN", "-nan(ind)", "1.#QNAN", "Inf", "+Infinity", "1e999"})
    void keepsWhatIsNotFiniteForTheJudge(String cell) {
        assertFalse(Double.isFinite(
                parse("h,error\n0.5," + cell, BY_NAMES).series().get(0).values()[0]));
    }

    /** Half a unit of the last digit, on the finest level. Sizes that were plainly chosen are exact. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.4,12.1~0.2,12.5~0.1,12.7           | 0       | 0.05
            3.0,9.10~2.0,9.60~1.5,9.775          | 0       | 0.0005
            12 mm,6.6 MPa~7 mm,6.9 MPa~5 mm,7 MPa | 0       | 0.05
            0.707,4.0e-2~0.354,1.0e-2~0.177,2.5e-3 | 0.0005 | 0.00005
            """)
    void knowsHowFarPrintingMovedANumber(String rows, double ofSize, double ofValue) {
        TableSeries.Level finest = parse("h,u\n" + rows.replace('~', '\n'), BY_NAMES)
                .series()
                .get(0)
                .levels()
                .get(2);
        assertEquals(ofSize, finest.hRounding(), 1e-9 * ofSize);
        assertEquals(ofValue, finest.valueRounding(), 1e-9 * ofValue);
    }

    @Test
    void splitsALongTableByItsKeys() {
        List<TableSeries> series = parse("Degree,h,u\n1,0.5,1\n2,0.5,2\n1,0.25,3\n2,0.25,4", BY_NAMES)
                .series();
        assertEquals(
                List.of("u (Degree 1)", "u (Degree 2)"),
                series.stream().map(TableSeries::name).toList());
        assertArrayEquals(new double[] {2, 4}, series.get(1).values());
        assertEquals(Map.of("degree", 2.0), series.get(1).numericKeys());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            h,error~0.5,0.04~0.25,*****     | line 3, column 'error': '*****' is not a number
            h,u,p~0.5,0.04,~0.25,0.01,      | line 2, column 'p': the cell is empty
            h,u,p~0.5,0.04,NA~0.25,0.01,NA  | 'NA' is not a number
            h,error~0.5,0.04~solver crashed | line 3: text inside the table
            h,u~1,1~stopped~h,u~0.5,0.04    | line 3: text inside the table
            h,error~1,1~#DIV/0!,0.04        | line 3, column 'h': '#DIV/0!' is not a number
            h,error~1,1~#N/A,0.04           | '#N/A' is not a number
            h,error~1,1~#####,0.04          | '#####' is not a number
            h,error~0,5,0,04                | line 2: 4 cells under a header of 2; with commas
            h u p~0.5 0.04 1~0.25 0.01      | line 3: 2 cells under a header of 3
            h;error~0.5;1,234               | thousands separator
            h;error~0,5;1.234               | thousands separator
            h,error~0.5,0.0001~0.25,0.0000  | rounded to zero
            h,error~0.5,0.04~0.5,0.01       | the same size as on line 2
            h,error~-0.5,0.04               | must be positive
            cells,error~4,0.04              | add --dim
            4 0.04~16 0.01                  | add --dim
            h,dx,error~1,1,1                | choose one with --size
            h,order~0.5,2                   | no column of errors
            a,b~1,2                         | no header with a size column
            ~                               | holds no table
            """)
    void namesThePlaceAndTheCause(String text, String message) {
        String actual = assertThrows(BadInputException.class, () -> parse(text.replace('~', '\n'), BY_NAMES))
                .getMessage();
        assertTrue(actual.startsWith("t.csv") && actual.contains(message), actual);
    }

    @Test
    void damagedTablesGiveSeriesOrAClearError() {
        Random random = new Random(1);
        String alphabet = "h0.,;|\t \n\"#-e/(\0";
        int read = 0;
        for (int trial = 0; trial < 1_000; trial++) {
            StringBuilder text = new StringBuilder(
                    "k,h,error,rate\n1,0.5,4e-2,\n1,0.25,0.01,2\n".replace(',', ",; \t".charAt(trial % 4)));
            for (int i = 0; i <= trial % 3; i++) {
                text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            }
            try {
                assertFalse(parse(text.toString(), BY_NAMES).series().isEmpty());
                read++;
            } catch (BadInputException clear) {
                assertTrue(clear.getMessage().startsWith("t.csv"));
            }
        }
        assertTrue(read > 50 && read < 950, "read " + read);
    }

    private static ConvergenceTable parse(String text, Selection selection) {
        return ConvergenceTable.parse("t.csv", text.getBytes(UTF_8), selection, Text::decode);
    }

    private static void assertTheSeries(ConvergenceTable table) {
        assertEquals(1, table.series().size());
        assertArrayEquals(new double[] {0.5, 0.25}, table.series().get(0).sizes());
        assertArrayEquals(new double[] {0.04, 0.01}, table.series().get(0).values());
    }
}
