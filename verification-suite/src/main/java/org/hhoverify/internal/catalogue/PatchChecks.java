package org.hhoverify.internal.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.PublicMeshes;
import org.hhoverify.internal.catalogue.problem.Solutions;
import org.hhoverify.internal.catalogue.problem.Stock;
import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Checks;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.check.RoundOff;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.measure.Errors;
import org.hhoverify.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PatchChecks extends Checks {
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
        List<Stock> uniform = Coverage.ALL_LAWS.stream()
                .filter(law -> law != Stock.ANISOTROPIC)
                .toList();
        return Stream.concat(
                Case.all(Family.ofUnitBox(2), Coverage.degrees(4, 4), uniform),
                Coverage.cases(3, Coverage.degrees(1, 3), uniform));
    }

    static Stream<Case> linearLaw() {
        return Stream.concat(
                Case.all(Family.ofUnitBox(2), Coverage.degrees(4, 4), List.of(Stock.LINEAR)),
                Case.all(Family.ofUnitBox(3), Coverage.degrees(2, 3), List.of(Stock.LINEAR)));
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
        reproduces(
                c.family().coarsest(),
                c.degree(),
                c.material(),
                subject.method().strainOrder(c.degree()),
                c);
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
        reproduces(
                mesh,
                c.degree(),
                Stock.LINEAR.material(mesh.dimension()),
                subject.method().strainOrder(c.degree()),
                c);
    }

    private void reproduces(Mesh mesh, int degree, Material material, int polynomialDegree, Object key) {
        int d = mesh.dimension();
        Polynomial u = new Polynomial(new double[d], 1, polynomialDegree, subject.random(key));
        // The factor keeps the strain where every law is monotone.
        String formula = IntStream.range(0, d)
                .mapToObj(c -> "0.4*(" + u.formula(c) + ")")
                .collect(Collectors.joining("; "));
        Manufactured exact = Manufactured.of(material, formula);
        int order = subject.method().strainOrder(degree);
        Errors errors = Errors.of(subject.solve(Solutions.mixed(mesh, exact), degree), mesh, exact, order);
        double size = errors.strainNorm() + errors.displacementNorm();
        double bound = RoundOff.ofSolve(mesh, order);
        evidence.atMost("relative strain error", errors.strain() / size, bound, RoundOff.OF_SOLVE);
        evidence.atMost("relative displacement error", errors.displacement() / size, bound, RoundOff.OF_SOLVE);
        errors.stabilisation()
                .ifPresent(s -> evidence.atMost("relative stabilisation", s / size, bound, RoundOff.OF_SOLVE));
    }
}
