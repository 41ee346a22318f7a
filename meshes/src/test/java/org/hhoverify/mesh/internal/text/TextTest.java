package org.hhoverify.mesh.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void decodesWithAndWithoutAMarkAndWithAnyLineEnd(String name) {
        String text = "côté €\n1 2\n\n";
        for (String mark : name.startsWith("UTF") ? new String[] {"", "\uFEFF"} : new String[] {""}) {
            for (String end : new String[] {"\n", "\r\n", "\r"}) {
                assertEquals(text, Text.decode((mark + text.replace("\n", end)).getBytes(Charset.forName(name))));
            }
        }
    }
}
