package org.hhoverify.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.internal.result.Diagnosis;

/** Examines the checks that did not pass, until one is explained. Locking explains only those that can lock. */
final class Diagnostician {
    /** A fault that fails many checks shows in the first few kinds of them. */
    private static final int MOST_EXAMINED = 3;

    private static final int LONGEST_QUOTATION = 300;

    private Diagnostician() {}

    /** @param byTheChecks the causes to give if no probe finds one */
    static List<Diagnosis> of(Collection<Suspect> suspects, List<Diagnosis> byTheChecks) {
        Map<Cause, Diagnosis> aside = new LinkedHashMap<>();
        Optional<String> unexplained = Optional.empty();
        for (Suspect suspect : likeliestFirst(suspects)) {
            if (aside.containsKey(Cause.LOCKING)
                    && suspect.sample().stiffest().ratio() >= SmoothProbes.LEAST_LOCKING_RATIO) {
                continue;
            }
            Examination examination = null;
            try {
                examination = new Examination(suspect);
                examination.probe();
                if (examination.isExplained() && examination.found().get(0).cause() != Cause.LOCKING) {
                    return examination.found();
                }
                examination.found().forEach(found -> aside.putIfAbsent(found.cause(), found));
                if (unexplained.isEmpty()
                        && suspect.hasFailed()
                        && !examination.isExplained()
                        && !examination.isExcused()) {
                    unexplained = Optional.of(
                            "No probe of the supports, stiffness, moduli, loads, law, precision or locking explains why "
                                    + suspect.check().id() + " fails."
                                    + (suspect.isFinite()
                                            ? " The probes are of small strain, so look at what finite strain adds: the energy, the indices of P, the geometric stiffness, and loads on the body at rest."
                                            : ""));
                }
            } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError broken) {
                if (examination != null && examination.isExplained()) {
                    return examination.found();
                }
                if (suspect.hasFailed() && !suspect.keepsItsClaims()) {
                    unexplained = Optional.of("The solver could not be probed to the end: " + firstLine(broken));
                }
                break;
            }
        }
        Stream<Diagnosis> first = byTheChecks.isEmpty()
                ? unexplained.map(why -> new Diagnosis(Cause.UNKNOWN, why)).stream()
                : byTheChecks.stream();
        return Stream.concat(first, aside.values().stream()).toList();
    }

    /** The plainest failures first, with one of each law and dimension before any second. */
    private static List<Suspect> likeliestFirst(Collection<Suspect> suspects) {
        List<Suspect> ranked = suspects.stream()
                .sorted(Comparator.comparing(Suspect::keepsItsClaims)
                        .thenComparing(suspect -> !suspect.hasFailed())
                        .thenComparing(Suspect::failsOnlyInOutputs)
                        .thenComparing(suspect -> suspect.posed().mesh().dimension()))
                .toList();
        Set<String> seen = new HashSet<>();
        List<Suspect> firsts = new ArrayList<>();
        List<Suspect> others = new ArrayList<>();
        for (Suspect suspect : ranked) {
            boolean isNew = seen.add(suspect.posed().mesh().dimension()
                    + suspect.posed().material(0).name());
            (isNew ? firsts : others).add(suspect);
        }
        return Stream.concat(firsts.stream(), others.stream())
                .limit(MOST_EXAMINED)
                .toList();
    }

    private static String firstLine(Throwable thrown) {
        String line = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString())
                .lines()
                .findFirst()
                .orElse("");
        return line.length() > LONGEST_QUOTATION ? line.substring(0, LONGEST_QUOTATION) + "…" : line;
    }
}
