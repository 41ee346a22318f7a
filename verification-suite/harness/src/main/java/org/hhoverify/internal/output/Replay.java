package org.hhoverify.internal.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hhoverify.internal.result.RunInfo;
import org.hhoverify.internal.result.RunResult;
import org.hhoverify.reports.internal.text.Escape;

/** The commands that repeat a run, or one check of it. They leave the run's own report and history alone. */
final class Replay {
    private static final String UPDATE_BASELINE = "--update-baseline";

    private Replay() {}

    /** A comparison with the baseline is replayed by the check that it compares. */
    static String ofCheck(RunInfo info, String id) {
        String check = id.startsWith(RunResult.BASELINE_PREFIX) ? id.substring(RunResult.BASELINE_PREFIX.length()) : id;
        return command(info, Set.of("--shard", "--only", "--except"), List.of("--only", check));
    }

    static String ofRun(RunInfo info) {
        return command(info, Set.of(), List.of());
    }

    /** Drops options, whether written {@code --name value} or {@code --name=value}. */
    static List<String> without(Set<String> options, List<String> arguments) {
        List<String> kept = new ArrayList<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (!options.contains(word.split("=", 2)[0])) {
                kept.add(word);
            } else if (options.contains(word) && !word.equals(UPDATE_BASELINE) && words.hasNext()) {
                words.next();
            }
        }
        return kept;
    }

    private static String command(RunInfo info, Set<String> dropped, List<String> added) {
        List<String> words = without(dropped, without(Set.of("--out", "--seed", UPDATE_BASELINE), info.arguments()));
        if (info.arguments().contains(UPDATE_BASELINE) && info.baseline().isEmpty()) {
            // That file was only to be written, and after a failure it may not exist.
            words = without(Set.of("--baseline"), words);
        }
        if (words.isEmpty() || !words.get(0).equals("verify")) {
            words.add(0, "verify");
        }
        int endOfOptions = words.contains("--") ? words.indexOf("--") : words.size();
        words.addAll(endOfOptions, List.of("--seed", Long.toString(info.seed()), "--out", folder(info.arguments())));
        words.addAll(endOfOptions, added);
        // A launcher tells how it was called, such as ./hho, so that the line can be pasted as it is.
        words.add(0, System.getProperty("hho.command", "hho"));
        return words.stream().map(Escape::shell).collect(Collectors.joining(" "));
    }

    private static String folder(List<String> arguments) {
        String out = RunOutput.DEFAULT_FOLDER;
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i - 1).equals("--out") || arguments.get(i).startsWith("--out=")) {
                out = arguments.get(i).replaceFirst("^--out=", "");
            }
        }
        return out.replaceFirst("/*$", "/replay");
    }
}
