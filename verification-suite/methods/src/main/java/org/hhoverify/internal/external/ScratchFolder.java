package org.hhoverify.internal.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** A temporary folder, made on first use. At exit it goes, but for the jobs that a failure has named. */
final class ScratchFolder {
    private static @Nullable Path folder;

    private ScratchFolder() {}

    static synchronized Path get() {
        if (folder == null) {
            try {
                Path made = Files.createTempDirectory("hho-");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> clear(made)));
                folder = made;
            } catch (IOException unwritable) {
                throw new BadInputException(
                        "cannot make a temporary folder: " + AtomicFiles.cause(unwritable), unwritable);
            }
        }
        return folder;
    }

    static Path adapters() {
        return get().resolve("adapters");
    }

    private static void clear(Path made) {
        try {
            if (Files.exists(made.resolve("adapters"))) {
                AtomicFiles.deleteFolder(made.resolve("adapters"));
            }
            Files.delete(made);
        } catch (IOException holdsFailedJobs) {
            // They are left for the user to read.
        }
    }
}
