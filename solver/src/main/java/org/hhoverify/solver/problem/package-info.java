/** Boundary value problems, stated apart from any method that solves them. */
@NullMarked
package org.hhoverify.solver.problem;

import org.jspecify.annotations.NullMarked;
