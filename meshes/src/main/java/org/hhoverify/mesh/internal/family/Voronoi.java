package org.hhoverify.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hhoverify.mesh.MeshBuilder;
import org.hhoverify.mesh.internal.collect.FaceIndex;
import org.hhoverify.mesh.internal.family.VoronoiCell.Corner;

/** Voronoi cells of one seeded random site in each of n^d boxes, after Lloyd's relaxation. */
final class Voronoi {
    private static final long SEED = 2017;
    private static final int LLOYD_STEPS = 12;
    /** Relative to the spacing 1/n of the sites. */
    private static final double SHORTEST_EDGE = 0.2;

    private final int dimension;
    private final int n;
    private double[][] sites;
    /** The sites of each box, as linked lists that end in -1. */
    private final int[] firstInBox;

    private final int[] nextInBox;
    private final FaceIndex cornerIds = new FaceIndex();
    private final List<double[]> vertices = new ArrayList<>();

    private Voronoi(int dimension, int n) {
        this.dimension = dimension;
        this.n = n;
        int count = dimension == 2 ? n * n : n * n * n;
        firstInBox = new int[count];
        nextInBox = new int[count];
        sites = new double[count][dimension];
        Random random = new Random(SEED); // The platform fixes this generator's algorithm.
        for (int s = 0; s < count; s++) {
            int[] box = {s % n, s / n % n, s / n / n};
            Arrays.setAll(sites[s], axis -> (box[axis] + random.nextDouble()) / n);
        }
        sortIntoBoxes();
        for (int step = 0; step < LLOYD_STEPS; step++) {
            double[][] centroids = new double[count][];
            Arrays.setAll(centroids, s -> cell(s).centroid());
            sites = centroids;
            sortIntoBoxes();
        }
    }

    static Tiling polygons(int n) {
        Voronoi diagram = new Voronoi(2, n);
        List<int[]> cells = new ArrayList<>();
        for (int s = 0; s < diagram.sites.length; s++) {
            cells.add(diagram.ids(s, diagram.cell(s).loop()));
        }
        return ShortEdges.collapse(new Tiling(diagram.vertices.toArray(double[][]::new), cells), SHORTEST_EDGE / n);
    }

    /** Short edges stay, since collapsing them would warp the faces. */
    static MeshBuilder polyhedra(int n) {
        Voronoi diagram = new Voronoi(3, n);
        int[][][] cells = new int[diagram.sites.length][][];
        Arrays.setAll(
                cells,
                s -> diagram.cell(s).faces().stream()
                        .map(face -> diagram.ids(s, face))
                        .toArray(int[][]::new));
        return MeshBuilder.polyhedra(diagram.vertices.toArray(double[][]::new), cells);
    }

    /** A vertex is known by the sites and walls that meet at it, so cells agree on it without a tolerance. */
    private int[] ids(int site, List<Corner> corners) {
        int[] ids = new int[corners.size()];
        for (int i = 0; i < ids.length; i++) {
            int[] key = Arrays.copyOf(corners.get(i).planes, dimension + 1);
            key[dimension] = site;
            ids[i] = cornerIds.add(key);
            if (ids[i] == vertices.size()) {
                vertices.add(corners.get(i).point);
            }
        }
        return ids;
    }

    private void sortIntoBoxes() {
        Arrays.fill(firstInBox, -1);
        for (int s = 0; s < sites.length; s++) {
            int box = box(s, 0) + n * (box(s, 1) + n * box(s, 2));
            nextInBox[s] = firstInBox[box];
            firstInBox[box] = s;
        }
    }

    private int box(int site, int axis) {
        return axis < dimension ? Math.min(n - 1, (int) (sites[site][axis] * n)) : 0;
    }

    /** Cuts by the sites in ever larger rings of boxes, until the next ring is too far to matter. */
    private VoronoiCell cell(int site) {
        VoronoiCell cell = new VoronoiCell(sites[site]);
        for (int ring = 0; ring < n && ring - 1 < 2 * n * cell.radius(); ring++) {
            cutByRing(cell, site, ring);
        }
        return cell;
    }

    private void cutByRing(VoronoiCell cell, int site, int ring) {
        int x = box(site, 0);
        int y = box(site, 1);
        int z = box(site, 2);
        for (int k = Math.max(0, z - ring); k <= Math.min(dimension == 2 ? 0 : n - 1, z + ring); k++) {
            for (int j = Math.max(0, y - ring); j <= Math.min(n - 1, y + ring); j++) {
                for (int i = Math.max(0, x - ring); i <= Math.min(n - 1, x + ring); i++) {
                    if (Math.max(Math.abs(i - x), Math.max(Math.abs(j - y), Math.abs(k - z))) == ring) {
                        cutByBox(cell, site, i + n * (j + n * k));
                    }
                }
            }
        }
    }

    private void cutByBox(VoronoiCell cell, int site, int box) {
        for (int other = firstInBox[box]; other >= 0; other = nextInBox[other]) {
            if (other != site) {
                cell.cut(other, sites[other]);
            }
        }
    }
}
