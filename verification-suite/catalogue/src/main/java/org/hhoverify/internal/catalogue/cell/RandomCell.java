package org.hhoverify.internal.catalogue.cell;

import static org.hhoverify.internal.catalogue.engine.PropertyChecks.evenly;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.hhoverify.internal.catalogue.engine.PropertyChecks;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.result.Exhibit;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.internal.pieces.Outlines;
import org.hhoverify.reports.internal.picture.MeshPicture;

/**
 * A single cell and a degree, described by small integers so that a counterexample shrinks towards a plain one.
 *
 * @param corners one number from 0 to 9 for each corner, which moves it
 * @param thinness a thin cell is squeezed by 10 to this power
 * @param scale the cell's size is 10 to this power
 * @param distance the cell lies 10 to this power sizes from the origin, or at it for 0
 * @param turn the angle of rotation, in degrees
 * @param salt seeds the fields that a property tries on the cell
 */
record RandomCell(
        int dimension,
        int degree,
        Shape shape,
        List<Integer> corners,
        int thinness,
        int scale,
        int distance,
        int turn,
        int salt)
        implements PropertyChecks.RandomInput {

    enum Shape {
        CONVEX,
        STAR,
        /** A horseshoe: no point of it sees all the rest. */
        HORSESHOE,
        THIN,
        HANGING_NODES
    }

    static Arbitrary<RandomCell> any(int dimension, List<Integer> degrees) {
        return Combinators.combine(
                        Arbitraries.of(degrees),
                        Arbitraries.of(Shape.class),
                        evenly(0, 9).list().ofMinSize(3).ofMaxSize(dimension == 2 ? 8 : 5),
                        evenly(1, 3),
                        evenly(-6, 6),
                        evenly(0, 6),
                        evenly(0, 359),
                        evenly(0, 999))
                .as((degree, shape, corners, thinness, scale, distance, turn, salt) -> {
                    int squeeze = shape == Shape.THIN ? thinness : 0;
                    // Far and thin together would leave no digits to check.
                    int away = Math.min(distance, 6 - 2 * squeeze);
                    return new RandomCell(dimension, degree, shape, corners, squeeze, scale, away, turn, salt);
                });
    }

    Mesh mesh() {
        return CellShapes.build(this, 0, 0);
    }

    double aspect() {
        return Math.pow(10, thinness);
    }

    /**
     * The round-off of a derivative, relative to the field over the diameter. Coordinates carry ε times their distance
     * from the origin, and a point of a turned thin cell is off by ε times its aspect ratio in widths. Differentiating
     * across the cell multiplies both by the aspect ratio and by (k + 1)².
     */
    double roundOff() {
        return (RoundOff.LOCAL + 10 * RoundOff.EPSILON * (Math.pow(10, distance) + aspect()))
                * aspect()
                * (degree + 1)
                * (degree + 1);
    }

    Random random() {
        return new Random(salt);
    }

    @Override
    public List<Exhibit> exhibits() {
        Mesh mesh = mesh();
        String vertices = IntStream.range(0, mesh.vertexCount())
                .mapToObj(v -> Arrays.toString(mesh.vertex(v)))
                .collect(Collectors.joining("\n"));
        return List.of(
                new Exhibit.Picture(
                        "Counterexample", MeshPicture.svg("Counterexample, k = " + degree, Outlines.of(mesh), true)),
                new Exhibit.Text("Counterexample: description and vertices", this + "\n" + vertices));
    }
}
