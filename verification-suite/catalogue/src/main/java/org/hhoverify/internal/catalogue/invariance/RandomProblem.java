package org.hhoverify.internal.catalogue.invariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.hhoverify.internal.catalogue.engine.PropertyChecks;
import org.hhoverify.internal.catalogue.problem.AffineField;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.CatalogueLaw;
import org.hhoverify.internal.catalogue.problem.Family;
import org.hhoverify.internal.catalogue.problem.Formulas;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.MaterialRegion;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.reports.internal.picture.MeshPicture;
import org.hhoverify.solver.law.Mandel;

/**
 * A box of two materials, described by small integers so that a counterexample shrinks towards a plain one.
 *
 * @param salt seeds the loads
 * @param choices what the property makes of it: angles, decades or a seed
 */
record RandomProblem(Case setting, int salt, List<Integer> choices) implements PropertyChecks.RandomInput {
    static final String SUPPORT = "held";

    static Arbitrary<RandomProblem> any(List<Case> settings, List<Arbitrary<Integer>> choices) {
        return Combinators.combine(
                        Arbitraries.of(settings),
                        PropertyChecks.evenly(0, 99),
                        Combinators.combine(choices).as(List::copyOf))
                .as(RandomProblem::new)
                .withoutEdgeCases();
    }

    /** An identity between solves holds on any mesh, so the coarsest with cells that meet will do. */
    static Mesh meshOf(Family family) {
        return family.at(family.dimension() == 2 ? 0 : 1);
    }

    int choice(int index) {
        return choices.get(index);
    }

    int degree() {
        return setting.degree();
    }

    int dimension() {
        return setting.dimension();
    }

    Random random() {
        return new Random(Integer.toString(salt).repeat(3).hashCode());
    }

    /** The regions have names of their own, since those of the sides follow the axes. */
    Mesh mesh() {
        Mesh mesh = meshOf(setting.family());
        return mesh.withCellRegion("stiff", cell -> 2 * cell >= mesh.cellCount())
                .withFaceRegion(SUPPORT, on(mesh, "left"))
                .withFaceRegion("sliding", on(mesh, "bottom"))
                .withFaceRegion("pulled", on(mesh, "top").or(on(mesh, "right")));
    }

    ProblemOnMesh posed(Loading loading) {
        return posed(loading, Frame.original(dimension()), true);
    }

    /** @param slides whether the bottom is held in y, which only a frame that maps axes to axes can state */
    ProblemOnMesh posed(Loading loading, Frame frame, boolean slides) {
        String motion = frame.field(frame.length(), loading.motion()).formula();
        String traction = frame.field(frame.stress(), loading.traction()).formula();
        AffineField force = frame.field(frame.stress() / frame.length(), loading.force());
        List<Condition> conditions = new ArrayList<>();
        conditions.add(Condition.displacement(SUPPORT, "", motion));
        conditions.add(Condition.traction("pulled", traction));
        if (slides) {
            conditions.add(Condition.displacement("sliding", frame.letterOf(1).orElseThrow(), motion));
        }
        List<MaterialRegion> materials = List.of(
                MaterialRegion.of(material(1, 2, frame), Optional.empty()),
                MaterialRegion.of(material(5, 3, frame), Optional.empty(), "stiff"));
        return ProblemDescription.of(materials, Optional.of(force.formula()), conditions.toArray(Condition[]::new))
                .at(setting.family().label(), frame.mesh(mesh()));
    }

    @Override
    public List<Exhibit> exhibits() {
        String picture = MeshPicture.svg("Counterexample, " + setting, Outlines.of(mesh()), true);
        return List.of(new Exhibit.Text("Counterexample", toString()), new Exhibit.Picture("Its mesh", picture));
    }

    private Material material(double lambda, double mu, Frame frame) {
        return setting.law() == CatalogueLaw.ANISOTROPIC
                ? graded(lambda, mu)
                : setting.law().isotropic(frame.stress() * lambda, frame.stress() * mu);
    }

    /** For the original frame alone. It is affine in space, so that a method's rules for its stiffness and its energy agree. */
    private Material graded(double coupling, double mu) {
        int size = Mandel.size(dimension());
        return Formulas.tensor(
                dimension(), (i, j) -> i == j ? 2 * mu + " + x + " + i + "*y" : coupling / size + "*(1 - x/2)");
    }

    private static IntPredicate on(Mesh mesh, String side) {
        int[] faces = mesh.faceRegion(side);
        return face -> Arrays.binarySearch(faces, face) >= 0;
    }
}
