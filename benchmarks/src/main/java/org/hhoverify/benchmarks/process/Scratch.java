package org.hhoverify.benchmarks.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** A temporary folder, which goes when it is closed. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("hho-bench"));
    }

    @Override
    public void close() throws IOException {
        AtomicFiles.deleteFolder(folder);
    }
}
