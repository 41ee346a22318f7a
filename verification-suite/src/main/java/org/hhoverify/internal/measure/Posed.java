package org.hhoverify.internal.measure;

import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.solver.problem.Problem;

/**
 * A problem, with what is known of it.
 *
 * @param supports the regions whose reactions are of interest
 */
public record Posed(Problem problem, Optional<Manufactured> exact, List<String> supports) {}
