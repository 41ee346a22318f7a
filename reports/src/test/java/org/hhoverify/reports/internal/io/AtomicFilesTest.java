package org.hhoverify.reports.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = folder.resolve("new/folder/file.txt");
        AtomicFiles.writeString(file, "old λ");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }));
        assertEquals("old λ", Files.readString(file));
        assertArrayEquals(new String[] {"file.txt"}, file.getParent().toFile().list());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkWithOrdinaryPermissions() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);
        AtomicFiles.writeString(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(target));
        assertEquals(
                Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))),
                Files.getPosixFilePermissions(target));
    }

    @Test
    void refusesToReplaceAFolder() {
        IOException problem = assertThrows(IOException.class, () -> AtomicFiles.writeString(folder, ""));
        assertEquals(folder + ": not a regular file", AtomicFiles.cause(problem));
    }
}
