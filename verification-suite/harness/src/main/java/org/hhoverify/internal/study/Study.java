package org.hhoverify.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.problem.CurvedBoundary;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.toml.TomlFile;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.reports.internal.picture.MeshPicture;
import org.hhoverify.reports.internal.text.Numbers;

/** A user's convergence study: a check {@code study/NAME/MESHES/kDEGREE} for each sequence of meshes and each degree. */
public final class Study implements Suite {
    static final List<String> KEYS =
            ProblemReader.keysAnd("name", "method", "solver", "degrees", "meshes", "expect", "expected_failures");

    private static final int HIGHEST_DEGREE = 10;

    /** A picture of more cells is large, and shows nothing. */
    private static final int MOST_CELLS_DRAWN = 5000;

    private static final String CURVED = "Flat faces stand for a curved boundary, so the geometry allows order "
            + Numbers.brief(CurvedBoundary.STRAIN_ORDER) + " in the strain and "
            + Numbers.brief(CurvedBoundary.DISPLACEMENT_ORDER) + " in the displacement, and no more.";

    private record StudyCheck(String id, MeshSequence sequence, int degree) {}

    private final TomlValue root;
    private final String name;
    private final ProblemDescription description;
    private final ExpectTable expectation;
    private final Map<String, String> expectedFailures;
    private final List<StudyCheck> checks = new ArrayList<>();
    private final Map<MeshSequence, List<PosedProblem>> posed = new HashMap<>();

    private Study(TomlValue root, boolean keepCracks) {
        this.root = root.allow(KEYS);
        root.exclude("solver", "method");
        description = ProblemReader.read(root);
        if (!description.hasExact()) {
            throw root.error(
                    "a study needs an 'exact' displacement to measure errors against; 'hho solve' does without");
        }
        name = root.find("name").map(MeshSequence::segment).orElseGet(() -> stem(root.file()));
        expectation = new ExpectTable(root, description.constants());
        expectedFailures =
                root.find("expected_failures").map(TomlValue::reasons).orElse(Map.of());
        Set<Integer> degrees = new LinkedHashSet<>();
        for (TomlValue item : root.get("degrees").list()) {
            int degree = item.integer(0, HIGHEST_DEGREE);
            if (!degrees.add(degree)) {
                throw item.error(degree + " is listed twice");
            }
        }
        for (MeshSequence sequence : MeshSequence.read(root, keepCracks)) {
            degrees.forEach(
                    k -> checks.add(new StudyCheck("study/" + name + "/" + sequence.name() + "/k" + k, sequence, k)));
        }
    }

    public static Study read(Path file, boolean keepCracks) {
        return new Study(TomlFile.read(file), keepCracks);
    }

    public String name() {
        return name;
    }

    /** The method that the file names, if it does.  */
    public Optional<Solver> method(MethodRegistry registry) {
        return root.find("solver")
                .map(table -> registry.described(table, k -> expectation.order("strain", k, 0)))
                .or(() -> root.find("method")
                        .map(item -> item.within(() -> registry.named(item.nameOrFile(), MethodOptions.DEFAULTS))));
    }

    /**
     * Finds bad input in the selected checks before any is run, and returns the notes on their meshes and problems. A
     * check that the method cannot take is bad input: the user asked for it, so a pass without it would mislead.
     */
    public List<String> prepare(Solver solver, Set<String> selected) {
        Set<String> notes = new LinkedHashSet<>();
        for (StudyCheck check :
                checks.stream().filter(c -> selected.contains(c.id())).toList()) {
            int k = check.degree();
            MethodAtDegree method = new MethodAtDegree(solver, k);
            for (PosedProblem level : levels(check.sequence())) {
                method.obstacle(level).ifPresent(obstacle -> {
                    throw root.get(solver.abilities().degrees().contains(k) ? "meshes" : "degrees")
                            .error(check.id() + " cannot run: " + obstacle + "; choose other checks with --only");
                });
            }
            Orders orders = expectation.orders(method, isCurved(check.sequence()));
            if (Math.min(orders.strainOrder(), orders.displacementOrder()) <= 0 && !expectation.isReproduction()) {
                throw root.get("degrees")
                        .error(solver.name() + " claims no order at degree " + k + "; state them under [expect]");
            }
            notes.addAll(notes(check.sequence()));
        }
        return List.copyOf(notes);
    }

    @Override
    public List<Entry> checks(MethodUnderTest underTest) {
        String statement = expectation.isReproduction()
                ? "The exact displacement is reproduced to round-off on every mesh."
                : "The errors against the exact displacement fall at the expected orders.";
        return checks.stream()
                .map(check -> new Entry(
                        new Heading(check.id(), "Study: " + ProblemReader.title(root), statement),
                        true,
                        () -> define(check.sequence(), underTest.at(check.degree()))))
                .toList();
    }

    @Override
    public boolean isCatalogue() {
        return false;
    }

    @Override
    public Map<String, String> expectedFailures() {
        return expectedFailures;
    }

    private CheckDefinition define(MeshSequence sequence, MethodAtDegree method) {
        List<PosedProblem> levels = levels(sequence);
        CheckDefinition errors = ProblemSequence.of(
                        levels.stream().map(ProblemOnMesh::new).toList())
                .check(method, expectation.of(method, isCurved(sequence)));
        return new CheckDefinition(errors.jobs(), (solutions, evidence) -> {
            describe(sequence, evidence);
            try {
                errors.expectation().accept(solutions, evidence);
            } catch (BadInputException undefinedWhereOnlyTheSolveLooks) {
                throw new Run.LateBadInput(root.describe(String.valueOf(undefinedWhereOnlyTheSolveLooks.getMessage())));
            }
        });
    }

    private void describe(MeshSequence sequence, Evidence evidence) {
        List<PosedProblem> levels = levels(sequence);
        List<String> lines = new ArrayList<>(levels.get(0).summary());
        description.names().functions().forEach((constant, formula) -> lines.add(constant + " = " + formula));
        lines.addAll(notes(sequence));
        evidence.show(new Exhibit.Text("Problem", String.join("\n", lines)));
        PosedProblem coarsest = levels.get(0);
        if (coarsest.mesh().cellCount() <= MOST_CELLS_DRAWN) {
            String label = coarsest.meshName();
            evidence.show(new Exhibit.Picture(label, MeshPicture.svg(label, Outlines.of(coarsest.mesh()), false)));
        }
        if (isCurved(sequence)) {
            evidence.remark(CURVED);
        }
    }

    private List<PosedProblem> levels(MeshSequence sequence) {
        return posed.computeIfAbsent(sequence, any -> {
            List<Mesh> meshes = sequence.levels().stream().map(MeshSource::load).toList();
            if (!expectation.isReproduction()) {
                RefinementGuard.requireRefinement(sequence.levels(), meshes);
            }
            List<PosedProblem> levels = IntStream.range(0, meshes.size())
                    .mapToObj(i -> description
                            .on(sequence.levels().get(i).label(), meshes.get(i))
                            .requireMotion())
                    .toList();
            RefinementGuard.requireVanishingMisfit(levels);
            return levels;
        });
    }

    private boolean isCurved(MeshSequence sequence) {
        boolean curved = levels(sequence).stream()
                .anyMatch(level -> level.curvedBoundary().isPresent());
        if (curved && expectation.isReproduction()) {
            throw root.get("expect")
                    .get("reproduced")
                    .error(
                            "the exact solution meets the conditions on a curved boundary and not on its flat faces, so no method can reproduce it; state them as \"exact\"");
        }
        return curved;
    }

    private Set<String> notes(MeshSequence sequence) {
        Set<String> notes = new LinkedHashSet<>();
        for (PosedProblem level : levels(sequence)) {
            level.mesh().notes().forEach(note -> notes.add("note: " + level.meshName() + ": " + note));
            level.warnings().forEach(warning -> notes.add("warning: " + warning));
        }
        return notes;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{N}_.-]", "-");
    }
}
