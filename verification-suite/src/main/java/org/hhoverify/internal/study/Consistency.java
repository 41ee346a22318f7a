package org.hhoverify.internal.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hhoverify.internal.formula.VectorFormula;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.toml.Item;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.reports.internal.text.Numbers;
import org.hhoverify.solver.internal.quadrature.Quadrature;
import org.hhoverify.solver.internal.quadrature.Simplices;
import org.hhoverify.solver.problem.Problem;
import org.hipparchus.util.MathArrays;

/**
 * Tries a problem's data before any solve. They must be finite, and an exact displacement must solve the problem as
 * stated: otherwise a correct solver would take the blame.
 */
final class Consistency {
    /** Relative to the largest displacement or stress: far above round-off and {@link #NUDGE}, far below a slip. */
    private static final double TOLERANCE = 1e-6;

    /** Relative to the body: a step off an interface, so that a formula in pieces takes the piece of that side. */
    private static final double NUDGE = 1e-10;

    /** A flat face on a curved interface has its normal off by an angle, whose sine is taken to be at most this. */
    private static final double CURVATURE = 0.5;

    private final Problem problem;
    private final Mesh mesh;
    private final List<Part> parts;
    private final Map<Integer, Item> places;
    private final Item elsewhere;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final double bodySize;
    private double displacementScale;
    private double stressScale;

    /** @param places the table that covers each face, and {@code elsewhere} the place to blame for any other */
    Consistency(Problem problem, List<Part> parts, Map<Integer, Item> places, Item elsewhere) {
        this.problem = problem;
        this.parts = parts;
        this.places = places;
        this.elsewhere = elsewhere;
        mesh = problem.mesh();
        bodySize = Math.pow(mesh.measure(), 1.0 / mesh.dimension());
    }

    /** Returns the warnings. */
    List<String> check() {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            tryCell(cell);
        }
        if (parts.get(0).exact().isPresent() && displacementScale == 0) {
            throw parts.get(0).exactPlace().error("it is zero wherever it was tried, so it would test nothing");
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            Part own = parts.get(mesh.faceOwner(face));
            int f = face;
            if (mesh.isBoundary(face)) {
                own.exactPlace().attempt(() -> tryBoundary(f, own));
            } else if (own.exact().isPresent() && !own.equals(parts.get(mesh.faceNeighbour(face)))) {
                Part other = parts.get(mesh.faceNeighbour(face));
                other.exactPlace().attempt(() -> tryInterface(f, own.known(), other));
            }
        }
        return List.copyOf(warnings);
    }

    private void tryCell(int cell) {
        Part part = parts.get(cell);
        Quadrature rule = Simplices.ofCell(mesh, cell).quadrature(2);
        // Not the centroid: it lies on lines of symmetry, where the solution may vanish in every cell.
        double[] x = rule.point(cell % rule.size());
        part.exactPlace().within(() -> problem.bodyForce(cell, x));
        part.exact().ifPresent(exact -> {
            double motion = MathArrays.safeNorm(part.exactPlace().within(() -> exact.displacement(x)));
            double stress = MathArrays.safeNorm(part.exactPlace().within(() -> exact.stress(x)));
            displacementScale = Math.max(displacementScale, motion);
            stressScale =
                    Math.max(stressScale, stress + TOLERANCE * problem.law(cell).shearModulus() * motion / bodySize);
        });
    }

    private void tryBoundary(int face, Part part) {
        Quadrature rule = Simplices.ofFace(mesh, face).quadrature(2);
        for (int q = 0; q < rule.size(); q++) {
            double[] x = rule.point(q);
            double[] displacement = problem.displacement(face, x);
            double[] traction = problem.traction(face, x);
            for (int c = 0; c < x.length && part.exact().isPresent(); c++) {
                boolean fixed = problem.isFixed(face, c);
                double stated = fixed ? displacement[c] : traction[c];
                double due =
                        (fixed ? part.known().displacement(x) : part.known().traction(x, mesh.faceNormal(face)))[c];
                if (Math.abs(stated - due) > TOLERANCE * (fixed ? displacementScale : stressScale)) {
                    String kind = fixed ? "displacement" : "traction";
                    throw places.getOrDefault(face, elsewhere)
                            .error((places.containsKey(face) ? "" : "a face has no condition, so ") + "the " + kind
                                    + " in "
                                    + "xyz".charAt(c) + " at " + VectorFormula.describe(x) + " is "
                                    + Numbers.brief(stated, 7)
                                    + ", but the exact solution has " + Numbers.brief(due, 7) + "; state " + kind
                                    + " = \"exact\" there");
                }
            }
        }
    }

    /** At the vertices, which lie on the true interface even where it is curved. */
    private void tryInterface(int face, Manufactured own, Part other) {
        double[] normal = mesh.faceNormal(face);
        double[] step = MathArrays.scale(NUDGE * bodySize, normal);
        for (int vertex : mesh.faceVertices(face)) {
            double[] x = mesh.vertex(vertex);
            double[] along = MathArrays.scale(NUDGE, MathArrays.ebeSubtract(mesh.faceCentroid(face), x));
            double[] inner = MathArrays.ebeSubtract(MathArrays.ebeAdd(x, along), step);
            double[] outer = MathArrays.ebeAdd(MathArrays.ebeAdd(x, along), step);
            double gap =
                    MathArrays.distance(own.displacement(inner), other.known().displacement(outer));
            double pull = MathArrays.distance(
                    own.traction(inner, normal), other.known().traction(outer, normal));
            double stressJump =
                    MathArrays.distance(own.stress(inner), other.known().stress(outer));
            boolean torn = gap > TOLERANCE * displacementScale;
            if (torn || pull > TOLERANCE * stressScale + CURVATURE * stressJump) {
                throw other.exactPlace()
                        .error("the exact " + (torn ? "displacement" : "traction") + " jumps by "
                                + Numbers.brief(torn ? gap : pull) + " between two materials at "
                                + VectorFormula.describe(x)
                                + ", so it is no solution; displacement and traction must be continuous");
            }
            if (pull > TOLERANCE * stressScale && warnings.isEmpty()) {
                warnings.add(other.exactPlace()
                        .describe("the exact traction jumps across faces between two materials; that is a mistake"
                                + " unless the interface is curved, and then flat faces limit the orders"));
            }
        }
    }
}
