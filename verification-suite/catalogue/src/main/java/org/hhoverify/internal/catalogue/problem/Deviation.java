package org.hhoverify.internal.catalogue.problem;

import java.util.function.BiFunction;
import org.hhoverify.mesh.Mesh;
import org.hipparchus.util.MathArrays;

/** The largest distance between found and expected values of one figure, over the largest expected value. */
public final class Deviation {
    private double distance;
    private double size;

    public Deviation add(double[] found, double[] expected) {
        distance = Math.max(distance, MathArrays.distance(found, expected));
        size = Math.max(size, MathArrays.safeNorm(expected));
        return this;
    }

    public static Deviation of(double found, double expected) {
        return new Deviation().add(new double[] {found}, new double[] {expected});
    }

    /** Of two fields of the cell and the point. */
    public static Deviation atCentroids(
            Mesh mesh,
            BiFunction<Integer, double[], double[]> found,
            BiFunction<Integer, double[], double[]> expected) {
        Deviation deviation = new Deviation();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double[] x = mesh.cellCentroid(cell);
            deviation.add(found.apply(cell, x), expected.apply(cell, x));
        }
        return deviation;
    }

    /** The largest expected value. */
    public double size() {
        return size;
    }

    /** NaN if a value was, or if nothing was compared. */
    public double relative() {
        return distance / size;
    }
}
