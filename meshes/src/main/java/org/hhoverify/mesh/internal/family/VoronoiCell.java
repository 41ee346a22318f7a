package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Vectors;

/**
 * The unit square or cube, cut down by the bisectors between one site and others. Sites are in general position, so a
 * corner lies on exactly d planes, and two corners share an edge when they share d − 1 planes.
 */
final class VoronoiCell {
    /** A point and the planes through it. A plane is the number of the site behind it, or negative for a wall. */
    static final class Corner {
        final double[] point;
        final int[] planes;

        Corner(double[] point, int[] planes) {
            this.point = point;
            this.planes = planes;
        }

        boolean isOn(int plane) {
            return Ids.indexOf(planes, plane) >= 0;
        }

        /** The position of the only plane that the other corner lacks, or -1 if they share no edge. */
        int leaves(Corner other) {
            int position = -1;
            for (int i = 0; i < planes.length; i++) {
                if (!other.isOn(planes[i])) {
                    if (position >= 0) {
                        return -1;
                    }
                    position = i;
                }
            }
            return position;
        }
    }

    private final double[] site;
    private List<Corner> corners = new ArrayList<>();

    VoronoiCell(double[] site) {
        this.site = site;
        for (int bits = 0; bits < 1 << site.length; bits++) {
            Corner corner = new Corner(new double[site.length], new int[site.length]);
            for (int axis = 0; axis < site.length; axis++) {
                int end = (bits >> axis) & 1;
                corner.point[axis] = end;
                corner.planes[axis] = -1 - 2 * axis - end;
            }
            corners.add(corner);
        }
    }

    /** The distance to the furthest corner. No site beyond twice this can cut the cell. */
    double radius() {
        double largest = 0;
        for (Corner corner : corners) {
            largest = Math.max(largest, Vectors.squaredDistance(corner.point, site));
        }
        return Math.sqrt(largest);
    }

    void cut(int plane, double[] other) {
        double[] normal = Vectors.minus(other, site);
        double[] middle = Vectors.plus(site, 0.5, normal);
        double[] heights = new double[corners.size()];
        boolean cuts = false;
        for (int i = 0; i < heights.length; i++) {
            heights[i] = Vectors.height(corners.get(i).point, middle, normal);
            cuts |= heights[i] > 0;
        }
        if (!cuts) {
            return;
        }
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            if (heights[i] > 0) {
                continue;
            }
            Corner inside = corners.get(i);
            kept.add(inside);
            for (int j = 0; j < heights.length; j++) {
                int position = heights[j] > 0 ? inside.leaves(corners.get(j)) : -1;
                if (position >= 0) {
                    int[] planes = inside.planes.clone();
                    planes[position] = plane;
                    double t = heights[i] / (heights[i] - heights[j]);
                    kept.add(new Corner(Vectors.between(inside.point, corners.get(j).point, t), planes));
                }
            }
        }
        corners = kept;
    }

    /** The corners of a polygon, in order. */
    List<Corner> loop() {
        return inOrder(new ArrayList<>(corners));
    }

    /** The corners of each face, in order but in either direction. */
    List<List<Corner>> faces() {
        List<List<Corner>> faces = new ArrayList<>();
        for (int plane : Ids.distinct(corners.stream().map(c -> c.planes).toArray(int[][]::new))) {
            List<Corner> face = new ArrayList<>(corners);
            face.removeIf(corner -> !corner.isOn(plane));
            faces.add(inOrder(face));
        }
        return faces;
    }

    /** The centre of mass, from the cones between the site and the faces. */
    double[] centroid() {
        double[] moment = new double[site.length];
        double total = 0;
        for (List<Corner> face : faces()) {
            double[][] points = new double[face.size()][];
            Arrays.setAll(points, i -> face.get(i).point);
            double cone = Math.abs(Vectors.height(points[0], site, Facets.areaVector(points)));
            if (cone > 0) {
                moment = Vectors.plus(moment, cone, Vectors.minus(Facets.centroid(points), site));
                total += cone;
            }
        }
        return Vectors.plus(site, site.length / (site.length + 1.0) / total, moment);
    }

    private static List<Corner> inOrder(List<Corner> loop) {
        for (int i = 1; i < loop.size(); i++) {
            int next = i;
            while (loop.get(i - 1).leaves(loop.get(next)) < 0) {
                next++;
            }
            Collections.swap(loop, i, next);
        }
        return loop;
    }
}
