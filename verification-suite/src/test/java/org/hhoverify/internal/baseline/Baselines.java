package org.hhoverify.internal.baseline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.internal.result.RunResult;

/** Baselines of made-up runs. */
public final class Baselines {
    private Baselines() {}

    public static Baseline of(RunResult run) {
        try {
            Path file = Files.createTempFile("baseline", ".json");
            Files.delete(file);
            Baseline.update(file, run);
            Baseline read = Baseline.read(file);
            Files.delete(file);
            return read;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
