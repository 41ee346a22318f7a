package org.hhoverify.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.hhoverify.mesh.internal.collect.Ids;
import org.hhoverify.mesh.internal.collect.IntList;

/**
 * Makes a {@link Mesh} from vertices and cells of any orientation. It merges duplicated vertices, joins nonmatching
 * interfaces and splits non-planar faces, and says so in {@link Mesh#notes()}. Cells keep their numbers. Vertices keep
 * their order, less those that are unused or merged; new ones follow. The arrays are read by {@link #build()}, and never changed.
 */
public final class MeshBuilder {
    private final Input input;
    private final Map<String, List<int[]>> faceRegions = new LinkedHashMap<>();
    private final Map<String, IntList> cellRegions = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private Labels labels = Labels.BY_INDEX;
    private boolean keepCracks;

    private MeshBuilder(Input input) {
        this.input = input;
    }

    /** A 2D mesh, in which each cell is a loop of vertex numbers from 0. */
    public static MeshBuilder polygons(double[][] vertices, int[][] cells) {
        return new MeshBuilder(new Input(2, vertices, cells.length, c -> Ids.edges(cells[c])));
    }

    /** A 3D mesh, in which each cell is a list of faces, and each face a loop of vertex numbers from 0. */
    public static MeshBuilder polyhedra(double[][] vertices, int[][][] cellFaceLoops) {
        return new MeshBuilder(new Input(3, vertices, cellFaceLoops.length, c -> cellFaceLoops[c]));
    }

    /** Adds faces, each given by its vertices, to a region. The pieces of a face that is split stay in it. */
    public MeshBuilder faceRegion(String name, int[][] faceVertices) {
        faceRegions.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(Arrays.asList(faceVertices));
        return this;
    }

    /** Adds cells to a region. */
    public MeshBuilder cellRegion(String name, int[] cells) {
        cellRegions.computeIfAbsent(name, unused -> new IntList()).addAll(cells);
        return this;
    }

    /** Joins only faces with the same vertex numbers, so that faces which merely touch stay the sides of a crack. */
    public MeshBuilder keepCracks() {
        keepCracks = true;
        return this;
    }

    /**
     * Sets how messages name things, for a mesh that comes from a file.
     *
     * @param source such as "plate.msh"
     * @param cell from a cell's number to a phrase such as "element 12 (line 40)"
     * @param vertex from a vertex's number, which may be out of range, to its tag in the source
     */
    public MeshBuilder labels(String source, IntFunction<String> cell, IntFunction<String> vertex) {
        labels = new Labels(source, cell, vertex);
        return this;
    }

    /** Adds a sentence to {@link Mesh#notes()}. */
    public MeshBuilder note(String note) {
        notes.add(note);
        return this;
    }

    /**
     * Checks, repairs and measures the mesh.
     *
     * @throws MeshException if the cells are not a valid mesh
     */
    public Mesh build() {
        List<int[]> regionFaces = faceRegions.values().stream()
                .flatMap(List::stream)
                .filter(input::hasVertices)
                .toList();
        Draft draft = draft(regionFaces);
        Topology topology = Repairs.apply(draft, regionFaces, keepCracks);
        return new Assembly(draft, topology).mesh(faceRegions, cellRegions);
    }

    private Draft draft(List<int[]> regionFaces) {
        Cells cells = input.cells(labels);
        return new Draft(input.points(cells, regionFaces, labels), cells, labels, notes);
    }
}
