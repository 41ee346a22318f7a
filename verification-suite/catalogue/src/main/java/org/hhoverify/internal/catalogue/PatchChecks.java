package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.BondedHalves;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.Problems;
import org.hhoverify.internal.catalogue.problem.PublicMeshes;
import org.hhoverify.internal.check.ProblemSequence;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Kinematics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PatchChecks extends Checks {
    /**
     * A capped λ errs by the share that it lacks, which is half or more. At λ/μ = 1e5, an iterative solver's residual of
     * 1e-10 can cost a third of this.
     */
    private static final double ALLOWED_AT_LARGE_LAMBDA = 1e-3;

    record PublicCase(String file, int degree) {
        @Override
        public String toString() {
            return file.replace("fvca5", "2d").replace("polyhedra", "3d").replaceFirst("\\.\\w+$", "") + "/k" + degree;
        }
    }

    static Stream<PublicCase> publicMeshes() {
        Stream<String> plane = Stream.of("Lshape_hexa1", "cart50_a10", "mesh4_1", "mesh5", "non_conforming_3")
                .map(name -> "fvca5/" + name + ".typ2");
        Stream<String> space = Stream.of("cube.2", "gcube.1", "gdual_5x5x5", "voro-2", "voro-4", "voro-6")
                .map(name -> "polyhedra/" + name + ".ele");
        return Stream.concat(plane, space)
                .flatMap(file -> Coverage.degrees(1, 3).stream().map(k -> new PublicCase(file, k)));
    }

    /** A law that varies in space gives an affine field a stress that is no polynomial. */
    static Stream<Case> everyLaw() {
        List<CatalogueLaw> uniform = Coverage.ALL_LAWS.stream()
                .filter(law -> law != CatalogueLaw.ANISOTROPIC)
                .toList();
        Stream<Case> usual = Stream.concat(
                Case.all(Family.ofUnitBox(2), Coverage.degrees(4, 4), uniform),
                Coverage.cases(3, Coverage.degrees(1, 3), uniform));
        return Coverage.byCost(usual, uniform, family -> true);
    }

    static Stream<Case> linearLaw() {
        Stream<Case> usual = Stream.concat(
                Case.linear(Family.ofUnitBox(2), Coverage.degrees(4, 4)),
                Case.linear(Family.ofUnitBox(3), Coverage.degrees(2, 3)));
        int lowest = Coverage.degrees(0, 0).get(0);
        Stream<Case> everyDegree = declared().filter(c -> c.law() == CatalogueLaw.LINEAR && c.degree() > lowest);
        return Stream.concat(Coverage.byCost(usual, Coverage.LINEAR, family -> true), everyDegree)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("everyLaw")
    @Check(
            id = "patch/affine",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "An affine displacement with a non-symmetric gradient is reproduced to round-off, under mixed boundary conditions.")
    void reproducesAffineDisplacements(Case c) {
        reproduces(c.family().coarsest(), c.degree(), c.material(), 1, c);
    }

    @ParameterizedTest
    @MethodSource("linearLaw")
    @Check(
            id = "patch/polynomial",
            claim = Claim.ERROR_ESTIMATE,
            statement = "A polynomial displacement of the method's order (k + 1 for HHO) is reproduced to round-off.")
    void reproducesPolynomials(Case c) {
        Mesh mesh = c.family().coarsest();
        reproduces(mesh, c.degree(), c.material(), c.method().patchDegree(mesh), c);
    }

    @ParameterizedTest
    @MethodSource("publicMeshes")
    @Check(
            id = "patch/public-meshes",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "A polynomial displacement of the method's order is reproduced to round-off on the FVCA5 and HArDCore meshes.")
    void reproducesPolynomialsOnPublicMeshes(PublicCase c) {
        Mesh mesh = PublicMeshes.load(c.file());
        Material linear = CatalogueLaw.LINEAR.material(mesh.dimension());
        reproduces(mesh, c.degree(), linear, underTest.at(c.degree()).patchDegree(mesh), c);
    }

    static Stream<Case> declared() {
        return Coverage.declared();
    }

    @ParameterizedTest
    @MethodSource("declared")
    @Check(
            id = "patch/declared",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "At each degree, on each kind of cell and under each law that the solver declares, an affine displacement is reproduced.")
    void runsAllThatIsDeclared(Case c) {
        Mesh mesh = c.family().coarsest();
        int affine = Math.min(1, c.method().patchDegree(mesh));
        reproduces(mesh, c.degree(), c.material(), affine, c);
    }

    static Stream<Case> plain() {
        return Case.linear(Coverage.plainFamilies(), Coverage.degrees(1, 2));
    }

    @ParameterizedTest
    @MethodSource("plain")
    @Check(
            id = "patch/nearly-incompressible",
            claim = Claim.ERROR_ESTIMATE,
            statement =
                    "At λ/μ = 1e5, where Poisson's ratio is 0.499995, an affine displacement that changes the volume is reproduced. Elements that lock do that too.")
    void takesALargeLambdaAsItIs(Case c) {
        // The tractions are nearly all pressure, so a solver that caps λ changes the volume by as many times too much.
        String swelling = c.dimension() == 2
                ? "(3*x + 2*y)/11; (4*y - x)/11"
                : "(3*x + 2*y + z)/13; (4*y - x + 2*z)/13; (2*x + y + z)/13";
        ProblemOnMesh problem = c.onCoarsest(Problems.mixed(c.law().isotropic(1e5, 1), swelling));
        expect(ProblemSequence.of(List.of(problem)).check(c.method(), new Reproduction(ALLOWED_AT_LARGE_LAMBDA)));
    }

    /** Each law that the solver takes. The quick profile does that in one dimension. */
    static Stream<Case> bonded() {
        List<CatalogueLaw> laws = declared().map(Case::law).distinct().toList();
        List<Family> families = Coverage.plainFamilies();
        return Case.all(
                Coverage.isQuick() ? families.subList(0, 1) : families,
                Coverage.degrees(0, 0),
                laws.isEmpty() ? Coverage.LINEAR : laws);
    }

    @ParameterizedTest
    @MethodSource("bonded")
    @Check(
            id = "patch/two-materials",
            claim = Claim.ERROR_ESTIMATE,
            statement = "In two bonded materials of one law, a displacement that is affine in each is reproduced.")
    void givesEachCellItsMaterial(Case c) {
        expectReproduction(
                c.degree(), BondedHalves.pose(c.family(), c.material(), c.law().second(c.dimension())));
    }

    private void reproduces(Mesh mesh, int degree, Material material, int polynomialDegree, Object key) {
        int d = mesh.dimension();
        Polynomial u = new Polynomial(new double[d], 1, polynomialDegree, underTest.random(key));
        // The factor keeps the strain where every law is monotone. At finite strain, tension all round rules out
        // buckling.
        boolean finite = material.kinematics() == Kinematics.FINITE;
        String formula = Formulas.vector(
                d,
                c -> (finite ? 0.05 * polynomialDegree + "*" + "xyz".charAt(c) + " + 0.02" : "0.4") + "*("
                        + u.formula(c) + ")");
        expectReproduction(degree, Problems.mixed(material, formula).at(key.toString(), mesh));
    }
}
