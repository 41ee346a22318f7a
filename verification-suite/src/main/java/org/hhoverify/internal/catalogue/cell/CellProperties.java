package org.hhoverify.internal.catalogue.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.RigidMotions;
import org.hhoverify.internal.check.Check;
import org.hhoverify.internal.check.Claim;
import org.hhoverify.internal.check.PropertyChecks;
import org.hhoverify.internal.check.RoundOff;
import org.hhoverify.solver.internal.hho.CellSpace;
import org.hhoverify.solver.internal.hho.FaceSpace;
import org.hhoverify.solver.internal.hho.Side;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;
import org.la4j.Vector;

/** The properties of the local operators. A subclass gives the dimension. */
abstract class CellProperties extends PropertyChecks {
    private static final String ROUND_OFF = "round-off, grown by the cell's distance, aspect ratio and degree";

    @Provide
    abstract Arbitrary<RandomCell> cells();

    @Property
    @Check(
            id = "quadrature/exactness",
            claim = Claim.SETTING,
            statement =
                    "The method's rule integrates polynomials of degree 2k + 2 exactly, on the cell and on its faces, and the cell's basis is orthonormal.")
    void quadratureIsExact(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        int degree = bench.scheme.quadratureDegree(Laws.linear(1, 1));
        for (int power : new int[] {0, 2 * cell.degree() + 1, 2 * cell.degree() + 2}) {
            AffinePower p = new AffinePower(bench.mesh, power, bench.random);
            evidence.atMost(
                    "error on the cell", p.errorOnCell(bench.space.quadrature(degree)), cell.roundOff(), ROUND_OFF);
            for (Side side : bench.space.sides()) {
                Quadrature rule = Simplices.ofFace(bench.mesh, side.face()).quadrature(degree);
                evidence.atMost("error on a face", p.errorOnFace(side.face(), rule), cell.roundOff(), ROUND_OFF);
            }
        }
        Quadrature other = bench.space.quadrature(bench.exactDegree);
        Block phi = bench.space.basis().at(other, cell.degree() + 1);
        Matrix defect = other.meanProducts(phi, phi).asMatrix().subtract(Matrix.identity(phi.rows()));
        evidence.atMost("distance from orthonormality", defect.infinityNorm(), cell.roundOff(), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/commuting",
            claim = Claim.COMMUTING,
            statement = "G_T I_T v = π_T ∇ₛv, and so tr G_T I_T v = π_T div v, for v of degree k + 3.")
    void gradientCommutesWithInterpolation(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        Polynomial v = bench.field(cell.degree() + 3);
        Matrix found =
                bench.operators.gradient().strain(bench.interpolate(v::at)).asMatrix();
        Matrix strain = bench.project(v::strain, cell.degree()).asMatrix().transpose();
        Matrix divergence = bench.project(x -> new double[] {Mandel.trace(v.strain(x))}, cell.degree())
                .asMatrix()
                .transpose();
        Matrix trace = Matrix.unit(1, cell.dimension()).multiply(found.slice(0, 0, cell.dimension(), found.columns()));
        double h = bench.space.diameter();
        evidence.atMost("error in the strain", h * found.subtract(strain).euclideanNorm(), cell.roundOff(), ROUND_OFF);
        evidence.atMost(
                "error in the trace", h * trace.subtract(divergence).euclideanNorm(), cell.roundOff(), ROUND_OFF);
    }

    @Property
    @Check(id = "operators/reconstruction", claim = Claim.RECONSTRUCTION, statement = "r_T I_T w = w for w in P^(k+1).")
    void reconstructionReproducesPolynomials(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        Polynomial w = bench.field(cell.degree() + 1);
        double[] found = bench.scheme.reconstruction(bench.operators).matrix().times(bench.interpolate(w::at));
        double error = MathArrays.distance(
                found, bench.project(w::at, cell.degree() + 1).data());
        evidence.atMost("error of r_T I_T w", error, withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/closures",
            claim = Claim.RECONSTRUCTION,
            statement = "For any unknowns, ∫ r_T v = ∫ v_T and ∫ ∇ₛₛr_T v = Σ_F ∫_F ½(v_F ⊗ n − n ⊗ v_F).")
    void bothClosuresHold(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        CellSpace space = bench.space;
        double[] v = bench.anyUnknowns();
        VectorField r = bench.reconstruct(v);
        double size = MathArrays.safeNorm(bench.project(r, cell.degree() + 1).data()) + MathArrays.safeNorm(v);
        VectorField inCell = bench.polynomial(space.cellPart(v), space.cellDegree());
        double shift = MathArrays.distance(
                bench.project(r, 0).data(), bench.project(inCell, 0).data());
        evidence.atMost("error in the mean", shift / size, cell.roundOff(), ROUND_OFF);

        // By the divergence theorem, the second closure says that Σ_F ∫_F (r_T v − v_F) ⊗ n is symmetric.
        Matrix moment = Matrix.zero(cell.dimension(), cell.dimension());
        double surface = 0;
        for (int side = 0; side < space.sides().size(); side++) {
            int face = space.sides().get(side).face();
            Block gap = new FaceSpace(bench.mesh, face, cell.degree()).project(r::at, bench.exactDegree);
            double flux = bench.mesh.faceMeasure(face) * bench.mesh.orientation(0, face);
            moment = moment.add(gap.asMatrix()
                    .getRow(0)
                    .subtract(space.facePart(v, side).asMatrix().getRow(0))
                    .outerProduct(Vector.fromArray(bench.mesh.faceNormal(face)).multiply(flux)));
            surface += Math.abs(flux);
        }
        double skew = moment.subtract(moment.transpose()).euclideanNorm() / surface;
        evidence.atMost("error in the rotation", skew / size, cell.roundOff(), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/stabilisation-vanishes",
            claim = Claim.STABILISATION,
            statement = "s_T(I_T w, ·) = 0 for w in P^(k+1).")
    void stabilisationVanishesOnPolynomials(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        double[] w = bench.interpolate(bench.field(cell.degree() + 1)::at);
        evidence.atMost("size of Δ_TF I_T w", bench.residualSize(w), withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/boundary-differences",
            claim = Claim.STABILISATION,
            statement = "The stabilisation sees only the differences v_F − v_T: s_T(v, ·) = s_T((0, δv), ·).")
    void stabilisationSeesBoundaryDifferencesOnly(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        double[] v = bench.anyUnknowns();
        VectorField inCell = bench.polynomial(bench.space.cellPart(v), bench.space.cellDegree());
        double[] differences = MathArrays.ebeSubtract(v, bench.interpolate(inCell));
        Arrays.fill(differences, 0, cell.dimension() * bench.space.cellSize(), 0);
        double[] whole = bench.operators.stabilisation().force(v);
        double error =
                MathArrays.distance(whole, bench.operators.stabilisation().force(differences));
        evidence.atMost("relative change of s_T(v, ·)", error / MathArrays.safeNorm(whole), withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/kernel",
            claim = Claim.STABILITY,
            statement = "The local form vanishes on the rigid motions (3 in 2D, 6 in 3D), and on nothing else.")
    void kernelIsTheRigidMotions(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        Block stiffness = bench.operators.tangent(new double[bench.space.size()]);
        double size = MathArrays.safeNorm(stiffness.data());
        List<double[]> rigid = RigidMotions.about(bench.mesh.cellCentroid(0), bench.space.diameter()).stream()
                .map(bench::interpolate)
                .toList();
        for (double[] motion : rigid) {
            double force = MathArrays.safeNorm(stiffness.times(motion));
            evidence.atMost("force of a rigid motion", force / size, cell.roundOff(), ROUND_OFF);
        }

        evidence.atLeast(
                "root of the least other eigenvalue over the largest",
                LocalSpectrum.rootOfGap(bench.operators, rigid),
                RoundOff.LOCAL,
                "a spurious mode would be at round-off");
    }

    @Property
    @Check(
            id = "operators/invariance",
            claim = Claim.RECONSTRUCTION,
            statement =
                    "a_T(I_T u, I_T v) does not change when the cell and the fields are rotated, or the vertices and faces renumbered.")
    void localFormIsInvariant(@ForAll("cells") RandomCell cell) {
        Bench bench = bench(cell);
        Polynomial u = bench.field(cell.degree() + 3);
        Polynomial v = bench.field(cell.degree() + 3);
        double[] original = forms(bench, u::at, v::at);
        int angle = 1 + cell.salt() % 359;
        Bench turned = new Bench(subject.hybrid(), cell, CellShapes.build(cell, angle, 0));
        Bench renumbered = new Bench(subject.hybrid(), cell, CellShapes.build(cell, 0, 1 + cell.salt() % 5));
        UnaryOperator<VectorField> turn =
                field -> x -> CellShapes.turned(field.at(CellShapes.turned(x, 0, 1, -angle)), 0, 1, angle);
        double size = Math.sqrt(original[1] * original[2]);
        double bound = withKorn(cell) * cell.aspect();
        evidence.atMost(
                "change under rotation",
                MathArrays.distance(original, forms(turned, turn.apply(u::at), turn.apply(v::at))) / size,
                bound,
                ROUND_OFF);
        evidence.atMost(
                "change under renumbering",
                MathArrays.distance(original, forms(renumbered, u::at, v::at)) / size,
                bound,
                ROUND_OFF);
    }

    /** a_T(u, v), a_T(u, u) and a_T(v, v). */
    private static double[] forms(Bench bench, VectorField first, VectorField second) {
        double[] u = bench.interpolate(first);
        double[] v = bench.interpolate(second);
        double[] force = bench.operators.force(u);
        return new double[] {
            Mandel.contract(force, v), Mandel.contract(force, u), Mandel.contract(bench.operators.force(v), v)
        };
    }

    /** From a strain back to a displacement costs Korn's constant, which grows as the aspect ratio. */
    private static double withKorn(RandomCell cell) {
        return cell.roundOff() * cell.aspect();
    }

    private Bench bench(RandomCell cell) {
        return new Bench(subject.hybrid(), cell, cell.mesh());
    }
}
