package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.hhoverify.method.Solution;

/**
 * What a solver gave back for one job.
 *
 * @param stresses at points of its own choice, if its stress is no field
 * @param reactions at the held nodes, or at the centroids of the held faces of polytopes
 * @param rounding the field of half a unit in the last stated digit, with random signs
 * @param samples the displacements as they came, where the solution is a fit that could hide something
 * @param remarks what a reader of any verdict on it should know, in sentences
 * @param log the end of what the solver printed
 */
public record Answer(
        Solution solution,
        Optional<List<PointStress>> stresses,
        Optional<List<PointForce>> reactions,
        Optional<Solution> rounding,
        Optional<Samples> samples,
        List<String> remarks,
        String log) {

    /**
     * The d × d stress at a point of a cell; at finite strain, Cauchy's stress at a point of the body at rest.
     *
     * @param outOfPlane σzz in 2D, if the solver returns it
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    public record PointStress(int cell, double[] x, double[][] stress, OptionalDouble outOfPlane) {
        public PointStress(int cell, double[] x, double[][] stress) {
            this(cell, x, stress, OptionalDouble.empty());
        }
    }

    /** The force that a support exerts on the body. */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    public record PointForce(double[] x, double[] force) {}

    /** Displacements at the points of a rule. */
    public interface Samples {
        /** ‖u − uₕ‖. */
        double distanceTo(BiFunction<Integer, double[], double[]> exact);
    }

    static Answer of(Solution solution) {
        return new Answer(
                solution, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of(), "");
    }
}
