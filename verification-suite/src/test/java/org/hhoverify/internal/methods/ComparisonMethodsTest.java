package org.hhoverify.internal.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hhoverify.internal.catalogue.Catalogue;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.registry.Methods;
import org.hhoverify.internal.result.CheckResult;
import org.hhoverify.internal.result.Status;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.geometry.Vectors;
import org.hhoverify.mesh.io.Meshes;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.Problem;
import org.hhoverify.solver.problem.ProblemException;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonMethodsTest {
    private static final Material LINEAR = Material.named("linear", 3, 2);
    private static final Manufactured SMOOTH = Manufactured.of(LINEAR, Problems.waves(2, 1));

    @ParameterizedTest
    @CsvSource({
        "hho-ht, patch/polynomial/2d/voronoi/k2/linear, PASS",
        "hdg, patch/polynomial/2d/nonconvex/k2/linear, PASS",
        "hdg, equilibrium/action-reaction/2d/triangular/k1/linear, PASS",
        "hho-2015, patch/polynomial/2d/nonmatching/k3/linear, PASS",
        "hho-2015, equilibrium/action-reaction/2d/triangular/k1/linear, PASS",
        "hho-2015, locking/uniform/2d/cartesian/k2/linear, PASS",
        "hho-2015, patch/affine/2d/cartesian/k1/damage, NOT_APPLICABLE",
        "lagrange, patch/polynomial/2d/nonmatching/k2/linear, PASS",
        "lagrange, patch/polynomial/3d/tetrahedral/k2/linear, PASS",
        "lagrange, patch/polynomial/3d/hexahedral/k1/linear, NOT_APPLICABLE",
        "lagrange, orders/mixed/2d/nonmatching/k2/linear, PASS",
        "lagrange, locking/uniform/2d/voronoi/k1/linear, FAIL",
        "lagrange, locking/tractions/3d/tetrahedral/k1/linear, FAIL",
        "hdg, condensation/same-solution/2d/cartesian/k1/hencky-exp, PASS",
        "vem, patch/affine/2d/nonconvex/k1/damage, PASS",
        "vem, orders/mixed/2d/hexagonal/k1/linear, PASS"
    })
    void theCatalogueGivesItsVerdict(String method, String check, Status status) {
        List<CheckResult> results = Catalogue.CHECKS.results(
                new MethodUnderTest(method(method), Profile.QUICK, MethodUnderTest.DEFAULT_SEED, false), check::equals);
        assertEquals(List.of(status), results.stream().map(CheckResult::status).toList(), results::toString);
    }

    /** Every affine symmetric tensor is a strain, but not every quadratic one. */
    @Test
    void theMethodOf2015IsThePapersAtDegreeOneAlone() {
        assertEquals(0, distance("hho-2015", "hho", "voronoi:0", 1), 1e-11);
        assertTrue(distance("hho-2015", "hho", "voronoi:0", 2) > 1e-6);
    }

    @Test
    void virtualElementsAreP1OnTrianglesAlone() {
        assertEquals(0, distance("vem", "lagrange", "triangular:0", 1), 1e-11);
        assertTrue(distance("vem", "lagrange", "voronoi:0", 1) > 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hho-ht", "hdg"})
    void aVariantIsNotThePapersMethod(String variant) {
        assertTrue(distance(variant, "hho", "voronoi:0", 1) > 1e-6);
    }

    /** u = (x², 0) has σxx = 2(λ + 2μ)x, σyy = 2λx and the energy 2(λ + 2μ)/3. */
    @ParameterizedTest
    @CsvSource({"hho-2015, 2", "hdg, 1", "lagrange, 2"})
    void theEnergyOfAQuadraticIsExact(String method, int degree) {
        Problem problem = Problems.dirichlet(LINEAR, "x^2; 0")
                .on("", Meshes.load("hexagonal:0"))
                .problem();
        assertEquals(
                14.0 / 3, method(method).solve(problem, degree).reportedEnergy().orElseThrow(), 1e-11);
    }

    @Test
    void lagrangeIsContinuousAtHangingNodes() {
        Mesh mesh = Meshes.load("nonmatching:1");
        Solution solution = method("lagrange")
                .solve(Problems.mixed(LINEAR, SMOOTH.text()).on("", mesh).problem(), 2);
        IntStream.range(0, mesh.faceCount())
                .filter(face -> !mesh.isBoundary(face))
                .forEach(face -> {
                    int[] ends = mesh.faceVertices(face);
                    double[] x = Vectors.between(mesh.vertex(ends[0]), mesh.vertex(ends[1]), 0.3);
                    assertArrayEquals(
                            solution.displacement(mesh.faceOwner(face), x),
                            solution.displacement(mesh.faceNeighbour(face), x),
                            1e-13);
                });
    }

    /** The strain is piecewise constant, so a rule of degree 0 is exact if and only if it splits the cell alike. */
    @ParameterizedTest
    @ValueSource(strings = {"nonmatching:1", "nonconvex:1", "hexagonal:0", "voronoi:0"})
    void quadratureSeesLagrangesTriangles(String spec) {
        Mesh mesh = Meshes.load(spec);
        Solution solution = method("lagrange")
                .solve(Problems.mixed(LINEAR, SMOOTH.text()).on("", mesh).problem(), 1);
        IntStream.range(0, mesh.cellCount()).forEach(cell -> {
            DoubleFunction<Double> integral = degree -> {
                Quadrature rule = Simplices.ofCell(mesh, cell).quadrature((int) degree);
                return rule.integrate(q -> solution.strain(cell, rule.point(q))[0][1]);
            };
            assertEquals(integral.apply(0), integral.apply(12), 1e-14);
        });
    }

    @Test
    void aProblemThatAMethodCannotTakeIsRefused() {
        Problem cube = Problems.dirichlet(LINEAR, Problems.waves(3, 1))
                .on("", Meshes.load("hexahedral:0"))
                .problem();
        assertThrows(ProblemException.class, () -> method("vem").solve(cube, 1));
        assertThrows(ProblemException.class, () -> method("lagrange").solve(cube, 1));
        assertFalse(method("hho-2015").supports(Laws.henckyExp(1, 1)));
        assertFalse(method("hho-2015").supports(Laws.linear(x -> new double[] {3, 1, 0, 1, 5, 0, 0, 0, 2}, 1)));
    }

    /** The largest difference of the strains at a vertex of each cell, under the boundary values of a smooth field. */
    private static double distance(String first, String second, String spec, int degree) {
        Mesh mesh = Meshes.load(spec);
        Problem problem = Problem.on(mesh, LINEAR.law())
                .displacement("boundary", SMOOTH::displacement)
                .build();
        Solution a = method(first).solve(problem, degree);
        Solution b = method(second).solve(problem, degree);
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> {
                    double[] x = mesh.vertex(mesh.cellVertices(cell)[0]);
                    return MathArrays.distance(Mandel.of(a.strain(cell, x)), Mandel.of(b.strain(cell, x)));
                })
                .max()
                .orElseThrow();
    }

    private static Method method(String name) {
        return Methods.REGISTRY.named(name, MethodOptions.DEFAULTS).insides().orElseThrow();
    }
}
