package org.hhoverify.internal.catalogue.invariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.problem.AffineField;
import org.hhoverify.internal.catalogue.problem.Vectors;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.solver.law.Mandel;
import org.hipparchus.util.MathArrays;
import org.la4j.Matrix;

/**
 * Another way to state one problem: the point x becomes y = length · (Q x + shift), and stresses are multiplied by
 * {@code stress}. Strains only turn with Q, so this holds for any isotropic law.
 *
 * @param axes the orthogonal matrix Q
 * @param numbering seeds new numbers for the vertices, cells and faces; 0 keeps them
 */
@SuppressWarnings("ArrayRecordComponent") // never changed
record Frame(double[][] axes, double[] shift, double length, double stress, int numbering) {
    static Frame original(int dimension) {
        return new Frame(Matrix.identity(dimension).toDenseMatrix().toArray(), new double[dimension], 1, 1, 0);
    }

    /** Turned from the axis i towards the axis j. */
    Frame turned(int i, int j, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double[][] turned = axes.clone();
        turned[i] = Vectors.combined(cos, axes[i], -sin, axes[j]);
        turned[j] = Vectors.combined(sin, axes[i], cos, axes[j]);
        return new Frame(turned, shift, length, stress, numbering);
    }

    /** Mirrored in the plane xᵢ = xⱼ, or in xᵢ = 0 if the two are one. */
    Frame mirrored(int i, int j) {
        double[][] mirrored = axes.clone();
        mirrored[j] = axes[i];
        mirrored[i] = i == j ? MathArrays.scale(-1, axes[i]) : axes[j];
        return new Frame(mirrored, shift, length, stress, numbering);
    }

    Frame shifted(double[] by) {
        return new Frame(axes, by, length, stress, numbering);
    }

    Frame inUnits(double lengthFactor, double stressFactor) {
        return new Frame(axes, shift, lengthFactor, stressFactor, numbering);
    }

    Frame renumbered(int seed) {
        return new Frame(axes, shift, length, stress, seed);
    }

    double[] point(double[] x) {
        return MathArrays.scale(length, MathArrays.ebeAdd(vector(1, x), shift));
    }

    /** factor · Q v. */
    double[] vector(double factor, double[] v) {
        return Stream.of(axes)
                .mapToDouble(row -> factor * Mandel.contract(row, v))
                .toArray();
    }

    /** factor · Q A Qᵀ. */
    double[][] tensor(double factor, double[][] a) {
        Matrix q = Matrix.from2DArray(axes);
        Matrix turned = q.multiply(Matrix.from2DArray(a)).multiply(q.transpose());
        return turned.multiply(factor).toDenseMatrix().toArray();
    }

    /** The field y ↦ factor · Q v(x). */
    AffineField field(double factor, AffineField v) {
        return new AffineField(vector(factor, v.value()), tensor(factor / length, v.gradient()), point(v.origin()));
    }

    /** The letter of the axis that this one becomes; empty if it becomes none. */
    Optional<String> letterOf(int axis) {
        int[] reached =
                IntStream.range(0, axes.length).filter(i -> axes[i][axis] != 0).toArray();
        return reached.length == 1 ? Optional.of("xyz".substring(reached[0], reached[0] + 1)) : Optional.empty();
    }

    /** The new number of each of so many things. */
    int[] numbers(int count) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (numbering != 0) {
            Collections.shuffle(numbers, new Random(numbering));
        }
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The mesh in this frame, with its regions. */
    Mesh mesh(Mesh mesh) {
        int[] ofVertex = numbers(mesh.vertexCount());
        int[] ofCell = numbers(mesh.cellCount());
        double[][] vertices = new double[ofVertex.length][];
        for (int v = 0; v < vertices.length; v++) {
            vertices[ofVertex[v]] = point(mesh.vertex(v));
        }
        Function<int[], int[][]> loops = faces -> Arrays.stream(faces)
                .mapToObj(face -> restarted(renamed(mesh.faceVertices(face), ofVertex)))
                .toArray(int[][]::new);
        int[][] polygons = new int[ofCell.length][];
        int[][][] polyhedra = new int[ofCell.length][][];
        for (int cell = 0; cell < ofCell.length; cell++) {
            polygons[ofCell[cell]] = restarted(renamed(mesh.cellVertices(cell), ofVertex));
            polyhedra[ofCell[cell]] = loops.apply(restarted(mesh.cellFaces(cell)));
        }
        MeshBuilder builder = mesh.dimension() == 2
                ? MeshBuilder.polygons(vertices, polygons)
                : MeshBuilder.polyhedra(vertices, polyhedra);
        mesh.faceRegionNames().forEach(name -> builder.faceRegion(name, loops.apply(mesh.faceRegion(name))));
        mesh.cellRegionNames().forEach(name -> builder.cellRegion(name, renamed(mesh.cellRegion(name), ofCell)));
        return builder.build();
    }

    /** The same loop from another start. */
    private int[] restarted(int[] loop) {
        int start = numbering == 0 ? 0 : (numbering + loop[0]) % loop.length;
        return IntStream.range(0, loop.length)
                .map(i -> loop[(i + start) % loop.length])
                .toArray();
    }

    private static int[] renamed(int[] ids, int[] numbers) {
        return Arrays.stream(ids).map(id -> numbers[id]).toArray();
    }
}
