package org.hhoverify.internal.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.check.Run;
import org.hhoverify.internal.check.RunObserver;
import org.hhoverify.internal.experiment.JavaSolver;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.methods.ForwardingProblem;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.Diagnosis;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.internal.study.Study;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private static final Method P1 = named("lagrange");
    private static final String MIXED = """
            boundary = [{ region = "left", displacement = "exact" }, { region = "boundary", traction = "exact" }]
            """;
    private static final String WAVE = "sin(2*x + y)/5; cos(x - 2*y)/5";
    private static final String REPRODUCED = "expect = { reproduced = true }\n";
    private static final String PATCH =
            study("(x + 2*y)/7; (y - 3*x)/9", "3", "triangular", "1", 1) + MIXED + REPRODUCED;
    private static final String TWO_LEVELS = study(WAVE, "3", "triangular", "0, 1", 1) + MIXED;

    private static final String NONLINEAR_PATCH = PATCH.replace("{ lambda", "{ law = 'hencky-carreau', lambda");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.7142857142857142 | 2 | plane-stress | λ = 1.714, μ = 2.000
            2                  | 3 | moduli       | λ = 2.000, μ = 3.000: swapped
            3.003              | 2 | moduli       | λ = 3.003
            6                  | 4 | moduli       | both are 2 times
            """)
    void theModuliAreFitted(double lambda, double mu, String cause, String evidence) throws IOException {
        assertDiagnosis(cause, evidence, watch(TWO_LEVELS, withLaw(Laws.linear(lambda, mu))));
    }

    @Test
    void aLawThatIsRightOnlyAtRest() throws IOException {
        assertDiagnosis("law", "right at small strain", watch(PATCH, withLaw(Laws.henckyCarreau(3, 2))));
    }

    @Test
    void aWrongTractionIsNotBlamedOnLocking() throws IOException {
        assertDiagnosis(
                "traction",
                "sign",
                watch(
                        TWO_LEVELS.replace("lambda = 3", "lambda = 1e4"),
                        altered(problem -> new ForwardingProblem(problem) {
                            @Override
                            public double[] traction(int face, double[] x) {
                                return MathArrays.scale(-1, super.traction(face, x));
                            }
                        })));
    }

    @Test
    void aDoubledBodyForce() throws IOException {
        assertDiagnosis("body-force", "times", watch(TWO_LEVELS, altered(problem -> new ForwardingProblem(problem) {
            @Override
            public double[] bodyForce(int cell, double[] x) {
                return MathArrays.scale(2, super.bodyForce(cell, x));
            }
        })));
    }

    @Test
    void aBodyThatIsHeldAllOver() throws IOException {
        assertDiagnosis("supports", "should be free", watch(PATCH, altered(problem -> new ForwardingProblem(problem) {
            @Override
            public boolean isFixed(int face, int component) {
                return mesh().isBoundary(face);
            }
        })));
    }

    /** A stress c(∇u − ∇uᵀ) that is added acts, for an affine u, as a traction on the free faces. */
    @Test
    void aRotationThatMakesStress() throws IOException {
        assertDiagnosis("rotation", "rigid rotation", watch(PATCH, altered(problem -> {
            double[][] gradient = gradientInFirstCell(problem);
            double spin = gradient[0][1] - gradient[1][0];
            return new ForwardingProblem(problem) {
                @Override
                public double[] traction(int face, double[] x) {
                    double[] n = mesh().faceNormal(face);
                    return MathArrays.ebeAdd(super.traction(face, x), new double[] {-spin * n[1], spin * n[0]});
                }
            };
        })));
    }

    @Test
    void heldValuesInSinglePrecision() throws IOException {
        assertDiagnosis(
                "precision", "7 significant digits", watch(PATCH, altered(problem -> new ForwardingProblem(problem) {
                    @Override
                    public double[] displacement(int face, double[] x) {
                        return Arrays.stream(super.displacement(face, x))
                                .map(value -> (float) value)
                                .toArray();
                    }
                })));
    }

    @Test
    void oneCellThatIsTooStiff() throws IOException {
        assertDiagnosis(
                "stiffness", "held values are met", watch(PATCH, altered(problem -> new ForwardingProblem(problem) {
                    @Override
                    public Law law(int cell) {
                        return cell == 0 ? Laws.linear(3.003, 2.002) : super.law(cell);
                    }
                })));
    }

    /** The mesh is symmetric, so each node gets the value of its mirror image. */
    @Test
    void valuesOfOtherNodes() throws IOException {
        assertDiagnosis("numbering", "wrong places", watch(PATCH, altered(problem -> new ForwardingProblem(problem) {
            @Override
            public double[] displacement(int face, double[] x) {
                return super.displacement(face, new double[] {x[1], x[0]});
            }
        })));
    }

    /** Each step solves the law that is linearised about the last one's strain. */
    @Test
    void newtonStopsAfterTwoSteps() throws IOException {
        assertDiagnosis("newton", "stops early", watch(NONLINEAR_PATCH, (problem, degree) -> {
            Solution first = P1.solve(linearised(problem, cell -> new double[3]), degree);
            return P1.solve(
                    linearised(
                            problem,
                            cell -> Mandel.of(first.strain(cell, problem.mesh().cellCentroid(cell)))),
                    degree);
        }));
    }

    @Test
    void anotherNonlinearLawIsNoEarlyStop() throws IOException {
        assertDiagnosis("law", "right at small strain", watch(NONLINEAR_PATCH, withLaw(Laws.henckyExp(3, 2))));
    }

    /** No moduli fit a body that does not move. */
    @Test
    void aFitThatFailsIsNotPrinted() throws IOException {
        assertDiagnosis(
                "moduli",
                "lambda = 3, mu = 2",
                watch(NONLINEAR_PATCH, altered(problem -> new ForwardingProblem(problem) {
                    @Override
                    public double[] traction(int face, double[] x) {
                        return problem.law(0).isLinear() ? super.traction(face, x) : new double[2];
                    }
                })));
    }

    @Test
    void theGivenModuliAreNotRounded() {
        Finding finding = FittedModuli.finding(Probe.stretch(2), new Lame(1, 1e5), new Lame(1, 2e5), 1e-7);
        assertTrue(finding.evidence().contains("given λ = 1.000"), finding::toString);
    }

    @Test
    void aWrongEnergyBesideARightDisplacement() throws IOException {
        assertDiagnosis("energy", "displacement is right", watch(PATCH, (problem, degree) -> {
            Solution solution = P1.solve(problem, degree);
            return new Solution() {
                @Override
                public double[] displacement(int cell, double[] x) {
                    return solution.displacement(cell, x);
                }

                @Override
                public double[][] strain(int cell, double[] x) {
                    return solution.strain(cell, x);
                }

                @Override
                public int unknowns() {
                    return solution.unknowns();
                }

                @Override
                public OptionalDouble reportedEnergy() {
                    return OptionalDouble.of(0);
                }
            };
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "patch/affine, invariance/units/2d, units",
        "patch/affine, invariance/clapeyron/2d, supports",
        "patch/affine, invariance/units/2d locking/uniform, units",
        "patch/affine, invariance/units/2d invariance/mirror/2d, ''",
        "invariance/superposition/2d, invariance/units/2d, ''"
    })
    void theChecksThatFailAloneTellTheCause(String passed, String failed, String cause) {
        FailedChecks checks = new FailedChecks();
        for (String id : (passed + " " + failed).split(" ", -1)) {
            checks.add(
                    Run.alone(
                            new Heading(id, "", ""),
                            evidence -> evidence.atRoundOff("error", id.equals(passed) ? 0 : 1)),
                    Map.of());
        }
        assertEquals(
                cause,
                checks.causes().stream().map(found -> found.cause().toString()).collect(Collectors.joining()));
    }

    @Test
    void onlyAnOrderThatDoesNotPassShowsWhereTheErrorIs() throws IOException {
        String text = study(WAVE, "3", "triangular", "0, 1, 2, 3", 1) + MIXED;
        Study study = Study.read(Files.writeString(folder.resolve("s.toml"), text), false);
        Function<Method, List<Exhibit>> shown = method -> study.results(
                        new MethodUnderTest(new JavaSolver(method), Profile.QUICK, 0, false),
                        id -> true,
                        new RunObserver() {})
                .get(0)
                .exhibits();

        List<Exhibit> ofWrong = shown.apply(withLaw(Laws.linear(2, 3)));

        assertEquals(
                List.of("Problem", "triangular:0", "Where the error is"),
                ofWrong.stream().map(Exhibit::title).toList());
        assertTrue(
                ofWrong.get(0).toString().contains(WAVE + ")\nleft: held at exact\nboundary: traction exact"),
                ofWrong.get(0)::toString);
        assertEquals(ofWrong.subList(0, 2), shown.apply(P1));
    }

    @Test
    void linearTrianglesLock() throws IOException {
        String vortex = "sin(pi*x)^2*sin(2*pi*y); -sin(2*pi*x)*sin(pi*y)^2";
        assertDiagnosis("locking", "λ/μ", watch(study(vortex, "1e5", "triangular", "0, 1, 2", 1), P1));
    }

    @Test
    void aMethodThatAlwaysThrowsGetsOneProbe() throws IOException {
        int[] calls = {0};
        assertDiagnosis("unknown", "broken", watch(PATCH, (problem, degree) -> {
            calls[0]++;
            throw new IllegalStateException("broken");
        }));
        assertEquals(2, calls[0]);
    }

    @ParameterizedTest
    @CsvSource({"0, supports, held values", "0.5, unknown, whatever the data"})
    void aCommandOfVersionOne(String slope, String cause, String evidence) throws IOException, URISyntaxException {
        Path classes = Path.of(FixedAnswer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        SolveRecorder recorder = watch(
                PATCH + "solver = { command = ['" + Path.of(System.getProperty("java.home"), "bin", "java")
                        + "', '-cp', '" + classes + "', '" + FixedAnswer.class.getName() + "', '" + slope + "'] }",
                P1);

        assertDiagnosis(cause, evidence, recorder);
        assertTrue(recorder.untested().contains(Gap.BLIND_SUPPORTS.untested()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lagrange | 1 | triangular  | 0, 1    | ''
            lagrange | 2 | triangular  | 0, 1, 2 | expect = { strain = 3, displacement = 4 }
            lagrange | 1 | triangular  | 1       | expect = { reproduced = true }
            vem      | 1 | hexagonal   | 0, 1    | ''
            hho      | 1 | voronoi     | 0, 1    | ''
            lagrange | 1 | tetrahedral | 1, 2    | ''
            """)
    void aSoundMethodGetsNone(String method, int degree, String family, String levels, String expect)
            throws IOException {
        String exact = WAVE + (family.equals("tetrahedral") ? "; x*z" : "");
        assertEquals(
                List.of(),
                watch(study(exact, "3", family, levels, degree) + MIXED + expect, named(method))
                        .diagnose());
    }

    @Test
    void theGapsFollowFromTheProblems() throws IOException {
        // A harmonic gradient has no divergence, no rotation and no body force.
        String harmonic = study("1e-5*exp(x)*sin(y); 1e-5*exp(x)*cos(y)", "3", "triangular", "1", 1);
        assertEquals(
                List.of(
                        "plane-stress",
                        "moduli",
                        "rotation",
                        "law",
                        "traction",
                        "body-force",
                        "supports",
                        "precision",
                        "locking"),
                gaps(harmonic));
        assertEquals(List.of("precision", "locking"), gaps(study(WAVE, "3", "triangular", "1", 1) + MIXED));
        assertEquals(List.of("body-force", "locking"), gaps(PATCH));
    }

    private List<String> gaps(String study) throws IOException {
        return watch(study, P1).untested().stream()
                .map(gap -> gap.what().toString())
                .distinct()
                .toList();
    }

    private SolveRecorder watch(String text, Method otherwise) throws IOException {
        Study study = Study.read(Files.writeString(folder.resolve("s.toml"), text), false);
        Solver solver = study.method(Methods.runningIn(folder.resolve("work"), line -> {}))
                .orElse(new JavaSolver(otherwise));
        SolveRecorder recorder = new SolveRecorder(solver);
        study.results(new MethodUnderTest(solver, Profile.QUICK, 0, false), id -> true, recorder);
        return recorder;
    }

    private static void assertDiagnosis(String cause, String evidence, SolveRecorder recorder) {
        List<Diagnosis> found = recorder.diagnose();
        assertEquals(
                List.of(cause),
                found.stream().map(each -> each.cause().toString()).toList(),
                found::toString);
        assertTrue(found.get(0).evidence().contains(evidence), found::toString);
        assertFalse(found.toString().contains("NaN"), found::toString);
    }

    private static String study(String exact, String lambda, String family, String levels, int degree) {
        return "degrees = [" + degree + "]\nexact = '" + exact + "'\nmaterial = { lambda = " + lambda
                + ", mu = 2 }\nmeshes = { family = '" + family + "', levels = [" + levels + "] }\n";
    }

    private static double[][] gradientInFirstCell(Problem problem) {
        Solution solution = P1.solve(problem, 1);
        double[] x = problem.mesh().cellCentroid(0);
        double step = problem.mesh().cellDiameter(0) / 10;
        double[][] gradient = new double[2][2];
        for (int j = 0; j < 2; j++) {
            double[] moved = x.clone();
            moved[j] += step;
            for (int i = 0; i < 2; i++) {
                gradient[i][j] = (solution.displacement(0, moved)[i] - solution.displacement(0, x)[i]) / step;
            }
        }
        return gradient;
    }

    private static Problem linearised(Problem problem, IntFunction<double[]> about) {
        return new ForwardingProblem(problem) {
            @Override
            public Law law(int cell) {
                Law law = super.law(cell);
                double[] origin = about.apply(cell);
                return new Law() {
                    @Override
                    public double[] stress(double[] x, double[] strain) {
                        double[] stress = law.stress(x, origin);
                        double[] tangent = law.tangent(x, origin);
                        for (int i = 0; i < tangent.length; i++) {
                            stress[i / 3] += tangent[i] * (strain[i % 3] - origin[i % 3]);
                        }
                        return stress;
                    }

                    @Override
                    public double[] tangent(double[] x, double[] strain) {
                        return law.tangent(x, origin);
                    }

                    @Override
                    public double shearModulus() {
                        return law.shearModulus();
                    }
                };
            }
        };
    }

    private static Method withLaw(Law law) {
        return altered(problem -> new ForwardingProblem(problem) {
            @Override
            public Law law(int cell) {
                return law;
            }
        });
    }

    private static Method altered(UnaryOperator<Problem> bug) {
        return (problem, degree) -> P1.solve(bug.apply(problem), degree);
    }

    private static Method named(String name) {
        return Methods.REGISTRY.named(name, MethodOptions.DEFAULTS).insides().orElseThrow();
    }
}
