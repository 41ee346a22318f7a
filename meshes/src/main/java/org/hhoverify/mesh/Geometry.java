package org.hhoverify.mesh;

import java.util.Arrays;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.geometry.Facets;
import org.hhoverify.mesh.internal.geometry.Points;
import org.hhoverify.mesh.internal.geometry.Polytopes;
import org.hhoverify.mesh.internal.geometry.Vectors;

/** The measures, diameters, centroids and normals of a mesh. Vectors are stored end to end. */
final class Geometry {
    final double[] faceMeasures;
    final double[] faceDiameters;
    final double[] faceNormals;
    final double[] faceCentroids;
    final double[] cellMeasures;
    final double[] cellDiameters;
    final double[] cellCentroids;
    final double h;
    final double measure;

    Geometry(Points points, Topology topology) {
        int d = points.dimension();
        int faces = topology.faces.size();
        faceMeasures = new double[faces];
        faceDiameters = new double[faces];
        faceNormals = new double[d * faces];
        faceCentroids = new double[d * faces];
        for (int f = 0; f < faces; f++) {
            double[][] face = points.get(topology.face(f));
            double[] area = Facets.areaVector(face);
            faceMeasures[f] = Vectors.norm(area);
            faceDiameters[f] = Vectors.diameter(face);
            System.arraycopy(Vectors.unit(area), 0, faceNormals, d * f, d);
            System.arraycopy(Facets.centroid(face), 0, faceCentroids, d * f, d);
        }
        int cells = topology.cellFaces.size();
        cellMeasures = new double[cells];
        cellDiameters = new double[cells];
        cellCentroids = new double[d * cells];
        for (int c = 0; c < cells; c++) {
            int[][] loops = topology.outwardFaces(c);
            double[][][] cell = points.get(loops);
            cellMeasures[c] = Polytopes.measure(cell);
            cellDiameters[c] = Vectors.diameter(points.get(Ids.distinct(loops)));
            System.arraycopy(Polytopes.centroid(cell), 0, cellCentroids, d * c, d);
        }
        h = Arrays.stream(cellDiameters).max().orElseThrow();
        measure = Arrays.stream(cellMeasures).sum();
    }
}
