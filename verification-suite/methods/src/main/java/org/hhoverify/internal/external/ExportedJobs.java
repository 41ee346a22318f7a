package org.hhoverify.internal.external;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hhoverify.internal.experiment.MissingResult;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.output.VersionedJson;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.io.Resources;
import org.hhoverify.reports.internal.text.Escape;
import org.hhoverify.reports.internal.text.Numbers;

/** A folder of jobs that are run elsewhere: one folder for each, their list, and a script that runs one of them. */
record ExportedJobs(Path root, SolverDescription solver) {
    private static final String LIST = "jobs.txt";
    private static final String FORMAT = "hho-job";
    private static final ObjectMapper MAPPER = VersionedJson.mapper().build();
    private static final Pattern BLANK = Pattern.compile("@(\\w+)@");

    private record Recipient(String format, int version, String solver) {}

    /** Moves the jobs in, and returns a sentence on how to run them. An earlier result is renamed, since it may be of an earlier build. */
    String add(List<JobFolder> jobs) throws IOException {
        String recipient = MAPPER.writeValueAsString(new Recipient(FORMAT, 1, solver.name())) + "\n";
        Set<String> names = new LinkedHashSet<>();
        for (JobFolder job : jobs) {
            Path folder = Files.createDirectories(root.resolve(job.name()));
            for (String result : JobFiles.results()) {
                Path earlier = folder.resolve(result);
                if (Files.exists(earlier)) {
                    Files.move(earlier, folder.resolve(result + ".old"), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            for (String input : job.inputs()) {
                Files.move(job.path().resolve(input), folder.resolve(input), StandardCopyOption.REPLACE_EXISTING);
            }
            AtomicFiles.writeString(folder.resolve(JobFiles.RECORD), recipient);
            AtomicFiles.deleteFolder(job.path());
            names.add(job.name());
        }
        Command command = solver.command();
        Map<String, String> blanks = Map.of(
                "ID", UUID.randomUUID().toString(),
                "FOLDER", Escape.shell(root.toAbsolutePath().toString()),
                "HERE", line(List.of(command.here())),
                "VERSION", command.versionLine().isEmpty() ? "true" : line(command.versionLine()),
                "COMMAND", line(command.lineForAnyDegree()) + (command.batch() ? " \"$PWD\"" : ""));
        Path script = root.resolve("run-job.sh");
        Matcher template = BLANK.matcher(Resources.text(ExportedJobs.class, "run-job.sh"));
        String text = template.replaceAll(
                blank -> Matcher.quoteReplacement(Objects.requireNonNull(blanks.get(blank.group(1)))));
        AtomicFiles.writeString(script, text);
        AtomicFiles.writeString(root.resolve(LIST), String.join("\n", names) + "\n");
        String quoted = Escape.shell(script.toString());
        return "Wrote " + Numbers.count(names.size(), "job") + " to " + root + ". Run each with: sh " + quoted
                + " N, for N from 1 to " + names.size() + ".\nOn Slurm: sbatch --array=1-" + names.size() + " "
                + quoted;
    }

    /**
     * The version of the solver that ran these jobs, as far as they tell.
     *
     * @throws BadInputException unless all were exported for this solver, and ran on one version of it
     */
    Optional<String> version(List<JobFolder> jobs) throws IOException {
        if (!Files.isRegularFile(root.resolve(LIST))) {
            throw new BadInputException(root + " has no " + LIST + ", so 'hho export' did not write it");
        }
        Set<String> versions = new TreeSet<>();
        boolean unrecorded = false;
        for (JobFolder job : jobs) {
            Path folder = root.resolve(job.name());
            Path record = folder.resolve(JobFiles.RECORD);
            if (Files.exists(record)) {
                String recipient = VersionedJson.read(record, MAPPER, FORMAT, 1, Recipient.class)
                        .solver();
                if (!recipient.equals(solver.name())) {
                    throw new BadInputException(folder + " was exported for " + recipient
                            + ", so its result says nothing of " + solver.name());
                }
            } else {
                unrecorded |= Files.isDirectory(folder);
            }
            if (Files.exists(folder.resolve(JobFiles.VERSION)) && !Files.exists(folder.resolve(JobFiles.UNFINISHED))) {
                LogTail.of(folder.resolve(JobFiles.VERSION)).lastLine().ifPresent(versions::add);
            }
        }
        if (versions.size() > 1) {
            throw new BadInputException("the jobs in " + root + " ran on several versions of the solver ("
                    + String.join("; ", versions) + "); run them all on one");
        }
        return unrecorded
                ? Optional.of("not recorded with these jobs, and is taken to be " + solver.name())
                : versions.stream().findFirst();
    }

    /** The folder that holds a result of this very job. */
    Path resultOf(JobFolder job) throws IOException {
        Path folder = root.resolve(job.name());
        if (!Files.isDirectory(folder)) {
            throw new MissingResult(
                    "There is no job " + job.name() + " in " + root + ": it was not exported, or the results"
                            + " there are stale, since the problem, the solver's file or the options have changed. Export again.");
        }
        if (!job.isRepeatedIn(folder)) {
            throw new MissingResult(
                    "The result in " + folder + " is stale: the job's files were changed after the export.");
        }
        if (Files.exists(folder.resolve(JobFiles.UNFINISHED))) {
            throw new MissingResult("The result of " + folder + " is missing: "
                    + LogTail.of(folder.resolve(JobFiles.UNFINISHED)).text());
        }
        if (!Files.exists(folder.resolve(JobFiles.DISPLACEMENT)) && !Files.exists(folder.resolve(JobFiles.FAILURE))) {
            throw new MissingResult(
                    "The result of " + folder + " is missing: there is no " + JobFiles.DISPLACEMENT + ".");
        }
        return folder;
    }

    /** Quoted for the shell. What lies in this folder is named from the script's place, so that the folder can move. */
    private String line(List<String> words) {
        String inside = root.toAbsolutePath() + File.separator;
        return words.stream()
                .map(word ->
                        word.startsWith(inside) ? "\"$dir\"/" + quoted(word.substring(inside.length())) : quoted(word))
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return Arrays.stream(word.split(Pattern.quote(Command.DEGREE), -1))
                .map(Escape::shell)
                .collect(Collectors.joining("\"$degree\""));
    }
}
