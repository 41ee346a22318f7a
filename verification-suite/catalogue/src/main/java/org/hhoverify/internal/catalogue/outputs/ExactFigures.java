package org.hhoverify.internal.catalogue.outputs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hhoverify.internal.catalogue.problem.Agreement;
import org.hhoverify.internal.catalogue.problem.Deviation;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.Answer;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.result.Cause;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.Spaces;
import org.hhoverify.solver.law.Mandel;
import org.hhoverify.solver.local.QuadratureRule;
import org.hhoverify.solver.problem.VectorField;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.MathArrays;

/** Holds what a solve reports against an exact solution that the method reproduces. */
record ExactFigures(SolvedProblem solved, Evidence evidence) {
    /** Exact to round-off for the catalogue's laws, which are analytic along a ray of strains. */
    private static final GaussIntegrator RAY = new GaussIntegratorFactory().legendre(16, 0, 1);

    void compareFields() {
        Deviation displacement = new Deviation();
        Deviation strain = new Deviation();
        Deviation stress = new Deviation();
        for (int cell = 0; cell < solved.mesh().cellCount(); cell++) {
            Manufactured exact = solved.posed().exact(cell);
            QuadratureRule rule = Spaces.cellRule(solved.mesh(), cell, 2);
            for (int q = 0; q < rule.size(); q++) {
                double[] x = rule.point(q);
                displacement.add(solved.solution().displacement(cell, x), exact.displacement(x));
                strain.add(Mandel.of(solved.solution().strain(cell, x)), exact.strain(x));
                stress.add(solved.stress(cell, x), exact.stress(x));
            }
        }
        // Its symmetric part could be right, and an entry wrong.
        for (Answer.PointStress point : solved.reportedStresses().orElse(List.of())) {
            double[][] exact =
                    Mandel.toMatrix(solved.posed().exact(point.cell()).stress(point.x()));
            stress.add(MathArrays.concatenate(point.stress()), MathArrays.concatenate(exact));
        }
        record("displacement", displacement);
        record("strain", strain);
        evidence.about(Cause.STRESS, () -> record("stress", stress));
    }

    /** The exact energy is the work of the exact stress, Ψ(e) = ∫₀¹ σ(te) : e dt. */
    void compareEnergy() {
        solved.energy().ifPresent(found -> {
            double energy = 0;
            for (int cell = 0; cell < solved.mesh().cellCount(); cell++) {
                Manufactured exact = solved.posed().exact(cell);
                boolean linear = exact.material().law().isLinear();
                QuadratureRule rule = Spaces.cellRule(
                        solved.mesh(), cell, linear ? 2 * solved.method().order() - 2 : 0);
                energy += rule.integrate(q -> {
                    double[] x = rule.point(q);
                    double[] e = exact.strain(x);
                    return linear
                            ? Mandel.contract(exact.stress(x), e) / 2
                            : RAY.integrate(t ->
                                    Mandel.contract(exact.material().stress(x, MathArrays.scale(t, e)), e));
                });
            }
            record("energy", Deviation.of(found, energy));
        });
    }

    /** A reaction is ∫ σn over the support in the components that it holds, and zero in the others. */
    void compareReactions(List<String> supports) {
        Mesh mesh = solved.mesh();
        for (String support : supports) {
            solved.reaction(support).ifPresent(found -> {
                double[] force = new double[mesh.dimension()];
                for (int face : mesh.faceRegion(support)) {
                    Manufactured exact = solved.posed().exact(mesh.faceOwner(face));
                    QuadratureRule rule =
                            Spaces.faceRule(mesh, face, solved.method().order());
                    IntToDoubleFunction pull =
                            c -> rule.integrate(q -> exact.traction(rule.point(q), mesh.faceNormal(face))[c]);
                    Arrays.setAll(
                            force,
                            c -> solved.posed().problem().isFixed(face, c) ? force[c] + pull.applyAsDouble(c) : 0);
                }
                record("reaction on " + support, new Deviation().add(found, force));
            });
        }
    }

    /** From both sides of every face. */
    void compareTractions() {
        Mesh mesh = solved.mesh();
        solved.tractions().ifPresent(tractions -> {
            Deviation traction = new Deviation();
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                for (int face : mesh.cellFaces(cell)) {
                    VectorField found = tractions.on(cell, face);
                    double[] outward = MathArrays.scale(mesh.orientation(cell, face), mesh.faceNormal(face));
                    for (int vertex : mesh.faceVertices(face)) {
                        double[] x = mesh.vertex(vertex);
                        traction.add(found.at(x), solved.posed().exact(cell).traction(x, outward));
                    }
                }
            }
            record("traction", traction);
        });
    }

    /** Inside a cell, on a face and at a vertex, in places all over the body. */
    void compareProbes() {
        Mesh mesh = solved.mesh();
        Deviation probe = new Deviation();
        for (int cell = 0; cell < mesh.cellCount(); cell += 1 + mesh.cellCount() / 8) {
            for (double[] x : List.of(
                    mesh.cellCentroid(cell),
                    mesh.faceCentroid(mesh.cellFaces(cell)[0]),
                    mesh.vertex(mesh.cellVertices(cell)[0]))) {
                probe.add(solved.displacementAt(x), solved.posed().exact(cell).displacement(x));
            }
        }
        record("probe", probe);
    }

    private void record(String figure, Deviation deviation) {
        Agreement.record(evidence, "relative error of the " + figure, deviation.relative(), solved);
    }
}
