package org.hhoverify.internal.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.reports.internal.document.Markdown;
import org.hhoverify.reports.internal.document.PlainHtml;
import org.hhoverify.reports.internal.document.Terminal;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** The folder of files that a run leaves. */
public final class RunOutput {
    public static final String DEFAULT_FOLDER = "hho-out";

    private static final List<String> VERDICTS =
            List.of(ResultsJson.NAME, "junit.xml", "summary.md", "report/plain.html", "report/index.html");

    private RunOutput() {}

    /** Removes an earlier run's verdict, which would pass for that of a run that does not reach its end. The history stays. */
    public static void clear(Path folder) {
        try {
            for (String name : VERDICTS) {
                if (Files.isRegularFile(folder.resolve(name))) {
                    Files.delete(folder.resolve(name));
                }
            }
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
    }

    /** Writes the results, the JUnit XML, the summary and the pages. A folder that cannot be written is bad input. */
    public static void write(RunResult run, Path folder) {
        RunDocuments documents = new RunDocuments(run);
        try {
            ResultsJson.write(run, folder.resolve(ResultsJson.NAME));
            AtomicFiles.writeString(
                    folder.resolve("junit.xml"), documents.junit().xml());
            AtomicFiles.writeString(folder.resolve("summary.md"), Markdown.of(documents.jobSummary()));
            AtomicFiles.writeString(folder.resolve("report/plain.html"), PlainHtml.of(documents.plainPage()));
            documents.allurePage().write(folder);
        } catch (IOException unwritable) {
            throw new BadInputException("cannot write to " + folder + ": " + AtomicFiles.cause(unwritable), unwritable);
        }
    }

    /** Reads a run back from its folder, or from its {@code results.json}. */
    public static RunResult read(Path place) {
        return ResultsJson.read(Files.isDirectory(place) ? place.resolve(ResultsJson.NAME) : place);
    }

    /** Prints a run on the terminal. */
    public static void print(RunResult run, PrintWriter out) {
        Terminal.lines(new RunDocuments(run).terminal()).forEach(out::println);
        out.flush();
    }
}
