package org.hhoverify.mesh.internal.geometry;

import java.util.Arrays;

/** An immutable list of points in one flat array. */
public final class Points {
    private final int dimension;
    private final double[] coordinates;
    private final double rounding;

    public Points(int dimension, double[][] points) {
        this.dimension = dimension;
        coordinates = new double[dimension * points.length];
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(points[i], 0, coordinates, dimension * i, dimension);
        }
        rounding = Vectors.rounding(coordinates);
    }

    public int dimension() {
        return dimension;
    }

    public int size() {
        return coordinates.length / dimension;
    }

    /** The distance below which these points cannot be told apart. */
    public double rounding() {
        return rounding;
    }

    public double[] get(int id) {
        return Arrays.copyOfRange(coordinates, dimension * id, dimension * (id + 1));
    }

    public double[][] get(int[] ids) {
        double[][] points = new double[ids.length][];
        Arrays.setAll(points, i -> get(ids[i]));
        return points;
    }

    public double[][][] get(int[][] faces) {
        double[][][] points = new double[faces.length][][];
        Arrays.setAll(points, i -> get(faces[i]));
        return points;
    }
}
