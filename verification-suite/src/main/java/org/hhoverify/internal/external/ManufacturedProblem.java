package org.hhoverify.internal.external;

import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.solver.problem.Problem;

/** A problem whose data all follow from formulas, so that they can be handed over as source code. */
public interface ManufacturedProblem extends Problem {
    Manufactured exact(int cell);
}
