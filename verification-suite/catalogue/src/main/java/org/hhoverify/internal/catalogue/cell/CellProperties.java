package org.hhoverify.internal.catalogue.cell;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.engine.Inspects;
import org.hhoverify.internal.catalogue.engine.PropertyChecks;
import org.hhoverify.internal.catalogue.problem.Polynomial;
import org.hhoverify.internal.catalogue.problem.RigidMotions;
import org.hhoverify.internal.check.Profile;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.LocalSpace;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;
import org.la4j.Vector;

/** The properties of the local operators. A subclass gives the dimension. */
@Inspects(Capability.LOCAL_OPERATORS)
abstract class CellProperties extends PropertyChecks {
    private static final String ROUND_OFF =
            "round-off, grown by the cell's distance, aspect ratio and degree; 1e-6 at most";

    /**
     * The estimates multiply worst cases that do not occur together, and reach a tenth on the thinnest cells. A bound
     * above this would excuse real errors, so those cells must keep six digits all the same.
     */
    private static final double MOST_ROUND_OFF = 1e-6;

    CellProperties(int dimension) {
        super(dimension);
    }

    @Override
    protected final int tries() {
        Profile profile = underTest.profile();
        return dimension == 2 ? profile.choose(60, 1000) : profile.choose(12, 150);
    }

    @Provide
    Arbitrary<RandomCell> cells() {
        int highest = dimension == 2 ? 6 : underTest.profile().choose(2, 3);
        return RandomCell.any(dimension, underTest.degreesUpTo(highest));
    }

    @Property
    @Check(
            id = "quadrature/exactness",
            claim = Claim.SETTING,
            statement =
                    "The method's rule integrates polynomials of degree 2k + 2 exactly, on the cell and on its faces, and the cell's basis is orthonormal.")
    void quadratureIsExact(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        int degree = tested.operators.quadratureDegree();
        int[] faces = tested.mesh.cellFaces(0);
        for (int power : new int[] {0, 2 * cell.degree() + 1, 2 * cell.degree() + 2}) {
            AffinePower p = new AffinePower(tested.mesh, power, tested.random);
            evidence.atMost(
                    "error on the cell", p.errorOnCell(tested.space.cellRule(degree)), cell.roundOff(), ROUND_OFF);
            for (int side = 0; side < faces.length; side++) {
                double error = p.errorOnFace(faces[side], tested.space.faceRule(side, degree));
                evidence.atMost("error on a face", error, cell.roundOff(), ROUND_OFF);
            }
        }
        QuadratureRule rule = tested.space.cellRule(tested.exactDegree);
        Matrix phi = tested.space.cellBasis().tabulate(rule, cell.degree() + 1);
        Matrix gram = phi.transform((i, q, value) -> value * rule.weight(q) / rule.measure())
                .multiply(phi.transpose());
        Matrix defect = gram.subtract(Matrix.identity(phi.rows()));
        evidence.atMost("distance from orthonormality", defect.infinityNorm(), cell.roundOff(), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/commuting",
            claim = Claim.COMMUTING,
            statement = "G_T I_T v = π_T ∇ₛv, and so tr G_T I_T v = π_T div v, for v of degree k + 3.")
    void gradientCommutesWithInterpolation(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        Polynomial v = tested.field(cell.degree() + 3);
        Vector found = tested.operators.gradient().multiply(tested.interpolate(v::at));
        Vector strain = tested.project(v::strain, cell.degree());
        Vector divergence = tested.project(x -> new double[] {Mandel.trace(v.strain(x))}, cell.degree());
        int d = cell.dimension();
        Vector trace = divergence.transform((i, any) ->
                found.slice(i * Mandel.size(d), i * Mandel.size(d) + d).sum());

        double h = tested.mesh.cellDiameter(0);
        evidence.atMost("error in the strain", h * found.subtract(strain).norm(), cell.roundOff(), ROUND_OFF);
        evidence.atMost("error in the trace", h * trace.subtract(divergence).norm(), cell.roundOff(), ROUND_OFF);
    }

    @Property
    @Check(id = "operators/reconstruction", claim = Claim.RECONSTRUCTION, statement = "r_T I_T w = w for w in P^(k+1).")
    void reconstructionReproducesPolynomials(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        Polynomial w = tested.field(cell.degree() + 1);
        Vector found = tested.operators.reconstruction().multiply(tested.interpolate(w::at));
        double error = found.subtract(tested.project(w::at, cell.degree() + 1)).norm();
        evidence.atMost("error of r_T I_T w", error, withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/closures",
            claim = Claim.RECONSTRUCTION,
            statement = "For any unknowns, ∫ r_T v = ∫ v_T and ∫ ∇ₛₛr_T v = Σ_F ∫_F ½(v_F ⊗ n − n ⊗ v_F).")
    void bothClosuresHold(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        LocalSpace space = tested.space;
        Vector v = tested.anyUnknowns();
        Vector coefficients = tested.operators.reconstruction().multiply(v);
        VectorField r = space.cellBasis().polynomial(coefficients, cell.degree() + 1);
        double size = coefficients.norm() + v.norm();

        double shift = tested.project(r, 0)
                .subtract(tested.project(tested.cellPart(v), 0))
                .norm();
        evidence.atMost("error in the mean", shift / size, cell.roundOff(), ROUND_OFF);

        // By the divergence theorem, the second closure says that Σ_F ∫_F (r_T v − v_F) ⊗ n is symmetric.
        Matrix moment = Matrix.zero(cell.dimension(), cell.dimension());
        double surface = 0;
        for (int side = 0; side < space.sideCount(); side++) {
            int face = tested.mesh.cellFaces(0)[side];
            double flux = tested.mesh.faceMeasure(face) * tested.mesh.orientation(0, face);
            moment = moment.add(space.faceBasis(side)
                    .projection(r, space.faceRule(side, tested.exactDegree), 0)
                    .subtract(v.slice(space.offset(side), space.offset(side) + cell.dimension()))
                    .outerProduct(Vector.fromArray(tested.mesh.faceNormal(face)).multiply(flux)));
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
        CellUnderTest tested = tested(cell);
        Vector w = tested.interpolate(tested.field(cell.degree() + 1)::at);
        double weights = IntStream.range(0, tested.space.sideCount())
                .mapToDouble(tested.operators::stabilisationWeight)
                .sum();
        double size = Math.sqrt(tested.operators.stabilisationEnergy(w) / weights);
        evidence.atMost("size of Δ_TF I_T w", size, withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/boundary-differences",
            claim = Claim.STABILISATION,
            statement = "The stabilisation sees only the differences v_F − v_T: s_T(v, ·) = s_T((0, δv), ·).")
    void stabilisationSeesBoundaryDifferencesOnly(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        Vector v = tested.anyUnknowns();
        Vector differences = v.subtract(tested.interpolate(tested.cellPart(v)))
                .transform((i, value) -> i < tested.space.offset(0) ? 0 : value);
        Matrix s = tested.operators.stabilisation();
        double change = s.multiply(v).subtract(s.multiply(differences)).norm();
        evidence.atMost("relative change of s_T(v, ·)", change / s.multiply(v).norm(), withKorn(cell), ROUND_OFF);
    }

    @Property
    @Check(
            id = "operators/kernel",
            claim = Claim.STABILITY,
            statement = "The local form vanishes on the rigid motions (3 in 2D, 6 in 3D), and on nothing else.")
    void kernelIsTheRigidMotions(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        Matrix stiffness = tested.operators.tangent(Vector.zero(tested.space.size()));
        Matrix rigid = tested.space.interpolator(
                tested.exactDegree, RigidMotions.about(tested.mesh.cellCentroid(0), tested.mesh.cellDiameter(0)));
        Matrix forces = stiffness.multiply(rigid);
        double size = Math.sqrt(stiffness.hadamardProduct(stiffness).sum());
        for (int motion = 0; motion < forces.columns(); motion++) {
            evidence.atMost(
                    "force of a rigid motion", forces.getColumn(motion).norm() / size, cell.roundOff(), ROUND_OFF);
        }

        double gap = LocalSpectrum.rootOfGap(tested.operators, tested.mesh.measure(), rigid);
        String why = "a spurious mode would be at round-off";
        evidence.atLeast("root of the least other eigenvalue over the largest", gap, RoundOff.LOCAL, why);
    }

    @Property
    @Check(
            id = "operators/invariance",
            claim = Claim.RECONSTRUCTION,
            statement =
                    "a_T(I_T u, I_T v) does not change when the cell and the fields are rotated, or the vertices and faces renumbered.")
    void localFormIsInvariant(@ForAll("cells") RandomCell cell) {
        CellUnderTest tested = tested(cell);
        Polynomial u = tested.field(cell.degree() + 3);
        Polynomial v = tested.field(cell.degree() + 3);
        double[] original = forms(tested, u::at, v::at);
        int angle = 1 + cell.salt() % 359;
        CellUnderTest turned = new CellUnderTest(underTest, cell, CellShapes.build(cell, angle, 0));
        CellUnderTest renumbered = new CellUnderTest(underTest, cell, CellShapes.build(cell, 0, 1 + cell.salt() % 5));
        UnaryOperator<VectorField> turn =
                field -> x -> CellShapes.turned(field.at(CellShapes.turned(x, 0, 1, -angle)), 0, 1, angle);
        double size = Math.sqrt(original[1] * original[2]);
        double bound = Math.min(MOST_ROUND_OFF, withKorn(cell) * cell.aspect());
        double[] afterTurn = forms(turned, turn.apply(u::at), turn.apply(v::at));
        evidence.atMost("change under rotation", MathArrays.distance(original, afterTurn) / size, bound, ROUND_OFF);
        double[] after = forms(renumbered, u::at, v::at);
        evidence.atMost("change under renumbering", MathArrays.distance(original, after) / size, bound, ROUND_OFF);
    }

    /** a_T(u, v), a_T(u, u) and a_T(v, v). */
    private static double[] forms(CellUnderTest tested, VectorField first, VectorField second) {
        Vector u = tested.interpolate(first);
        Vector v = tested.interpolate(second);
        Vector force = tested.operators.force(u);
        Vector ofV = tested.operators.force(v);
        return new double[] {force.innerProduct(v), force.innerProduct(u), ofV.innerProduct(v)};
    }

    /** From a strain back to a displacement costs Korn's constant, which grows as the aspect ratio. */
    private static double withKorn(RandomCell cell) {
        return Math.min(MOST_ROUND_OFF, cell.roundOff() * cell.aspect());
    }

    private CellUnderTest tested(RandomCell cell) {
        return new CellUnderTest(underTest, cell, cell.mesh());
    }
}
