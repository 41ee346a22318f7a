package org.hhoverify.reports.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "0.25, 0.25, 2.500e-1",
        "3190.57, 3191, 3.191e3",
        "-2.10649e-4, -2.106e-4, -2.106e-4",
        "9.99996e-7, 1e-6, 1.000e-6",
        "1100000, 1.1e6, 1.100e6",
        "NaN, NaN, NaN",
        "-Infinity, -Infinity, -Infinity"
    })
    void numbersKeepFourDigits(double value, String brief, String scientific) {
        assertEquals(brief, Numbers.brief(value));
        assertEquals(scientific, Numbers.scientific(value));
    }

    @Test
    void numbersInNamesSortByValue() {
        List<String> sorted = List.of(
                "Lemma", "Lemma 09", "Lemma 9", "lemma 9b", "Lemma 10", "Lemma 123456789012345678901", "Theorem 2");
        List<String> names = new ArrayList<>(sorted);
        Collections.reverse(names);
        names.sort(NaturalOrder.OF_TEXT);
        assertEquals(sorted, names);
    }

    @Test
    void aShellSeesOneLiteralWord() {
        assertEquals("orders/k2", Escape.shell("orders/k2"));
        assertEquals("''", Escape.shell(""));
        assertEquals("'it'\\''s $HOME'", Escape.shell("it's $HOME"));
    }

    @Test
    void controlCharactersNeverPass() {
        assertEquals("\uFFFD[31m\uFFFD\t\n", Escape.printable("\033[31m\uD800\t\r\n"));
    }
}
