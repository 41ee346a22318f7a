package org.hhoverify.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.solver.problem.Problem;

/**
 * A problem, with what is known of it.
 *
 * @param exact the exact solution on each cell
 * @param supports the regions whose reactions are of interest
 */
public record Posed(Problem problem, Optional<IntFunction<Manufactured>> exact, List<String> supports) {}
