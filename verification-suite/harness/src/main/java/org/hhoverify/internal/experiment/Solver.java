package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Method;

/** The one door: every solver takes batches of jobs, and declares what it can do. */
public interface Solver {
    String name();

    Abilities abilities();

    /**
     * Takes jobs that do not depend on one another, to run them now, later or elsewhere. Each answer is asked for once
     * at most, and throws what kept its job from a solution.
     */
    List<Supplier<Answer>> submit(List<Job> batch);

    /** Why it cannot be given a problem that its abilities allow; empty if it can. */
    default Optional<String> obstacle(PosedProblem posed, int degree) {
        return Optional.empty();
    }

    /** The degree of the polynomials that its elements hold on this mesh. */
    default int patchDegree(Mesh mesh, int degree) {
        return abilities().order(degree).strain();
    }

    /** What it says of its own release, if anything. */
    default Optional<String> version() {
        return Optional.empty();
    }

    /** Its operators and laws, if it shows any. */
    default Optional<Method> insides() {
        return Optional.empty();
    }
}
